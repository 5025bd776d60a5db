import type { Messages } from '../en';
import { numbers } from './numbers';

const { whole, bare } = numbers;

const formats = {
  course: 'Curso',
  orlib: 'OR-Library',
  rail: 'OR-Library rail',
  mooc: 'MOOC Discrete Optimization',
  matrix: 'Matriz',
  sets: 'Conjuntos',
  points: 'Pontos',
  distances: 'Distâncias',
  counted: 'Listas contadas',
  lines: 'Listas simples',
  hitting: 'Conjunto transversal',
  dominating: 'Conjunto dominante',
  lp: 'LP',
  mps: 'MPS',
  pairs: 'Pares',
  'pairs-by-column': 'Pares (conjunto ou posto primeiro)',
  'pairs-by-row': 'Pares (elemento ou bairro primeiro)',
  'matrix-by-column': 'Matriz (um conjunto por linha)',
};

const EXPECTED = {
  rowCount: 'o número de linhas',
  columnCount: 'o número de colunas',
  columnId: 'o número de uma coluna',
  count: 'uma contagem',
  row: 'o número de uma linha',
  column: 'o número de uma coluna',
  cost: 'um custo',
  marks: 'uma linha de 1s e 0s',
  set: 'um conjunto com elementos',
  vertex: 'um vértice da aresta',
  closingZero: 'o 0 que encerra a lista',
  paceHeader: 'um cabeçalho como “p ds 7 8”',
  pairName: 'um nome ou número do par',
};

const OTHER_KINDS = {
  tsplib:
    'É um arquivo da TSPLIB. Para usar seus lugares, deixe só as linhas de coordenadas, sob o cabeçalho “id x y”.',
  ampl: 'São dados de AMPL ou GMPL, cujo sentido depende do modelo. Exporte o modelo como LP ou MPS, ou liste os conjuntos.',
};

const FOREIGN = {
  workbook:
    'Esta planilha ou documento tem senha, está com defeito ou é de um tipo que não pode ser lido. Salve a planilha como CSV, ou copie as células e cole-as aqui.',
  document:
    'Isto é um documento de editor de texto. Copie a instância e cole-a aqui, ou salve-o como texto simples.',
  pdf: 'Isto é um PDF. Copie a instância e cole-a aqui, ou peça o arquivo de texto original.',
  picture: 'Isto é uma imagem. Digite a instância no editor, ou peça o arquivo de texto original.',
  archive: 'Este arquivo compactado tem senha, ou não é um zip ou gzip comum. Extraia-o e abra os arquivos.',
  webPage: 'Isto é uma página da web, e não o arquivo que ela mostra. Baixe o arquivo bruto.',
  binary: 'Isto não é um arquivo de texto. Abra um arquivo de texto ou CSV, ou um zip ou gzip com um deles.',
};

const MODEL_FAULTS = {
  maximises: () => 'o objetivo é maximizado. O custo de uma cobertura é minimizado',
  quadratic: () => 'o objetivo é quadrático. Ele deve ser uma soma de custos',
  constant: () => 'o objetivo tem um termo constante. Retire-o',
  notBinary: (name: string) => `a variável “${name}” não é binária. Declare-a binária, e não a fixe`,
  negativeCost: (name: string) =>
    `a variável “${name}” tem custo negativo ou infinito. Os custos devem ser 0 ou mais`,
  twoCosts: (name: string) => `a variável “${name}” aparece duas vezes no objetivo. Dê-lhe um só custo`,
  notCovering: (name: string) => `a restrição “${name}” não é uma soma de variáveis ≥ 1`,
  bounded: (name: string) =>
    `a variável “${name}” não é binária, pois um limite a fixa ou permite que seja negativa. Retire esse limite`,
  semiContinuous: (name: string) => `a variável “${name}” é semicontínua. Declare-a binária`,
  section: (name: string) => `ele tem uma seção “${name}”. Só são lidos limites e restrições lineares`,
  twoObjectives: () => 'o objetivo é declarado duas vezes. Deixe um só, antes das restrições',
  twoSides: (name: string) =>
    `a restrição “${name}” tem dois lados direitos ou intervalos diferentes. Deixe um só`,
};

const MODEL_PARTS = {
  objective: '“Minimize”',
  constraints: '“Subject To”',
  sign: 'um + ou um −',
  comparison: 'uma comparação como “>= 1”',
  variable: 'uma variável',
  number: 'um número como 4.5',
  section: 'uma seção conhecida ou uma entrada completa',
  sense: 'MIN ou MAX',
  objectiveRow: 'a linha do tipo N indicada em OBJNAME',
  rowType: 'o tipo e o nome de uma restrição, como “G r1”',
  row: 'uma restrição declarada em ROWS',
  pair: 'uma restrição com seu número',
  bound: 'um limite como “UP bound x1 1”',
};

const MEASURES = { coordinate: 'coordenada', radius: 'raio', distance: 'distância' };

const PLURAL = {
  rows: 'linhas',
  columns: 'colunas',
  costs: 'custos',
  edges: 'arestas',
  nonzeros: 'elementos não nulos',
  files: 'arquivos',
};
const SINGULAR = { rows: 'linha', columns: 'coluna' };

const limitOf = (what: keyof typeof PLURAL | 'bytes', limit: number) =>
  what === 'bytes' ? `${limit / 1e6} MB` : `${whole(limit)} ${PLURAL[what]}`;
const few = (labels: string[]) => labels.slice(0, 10).join(', ') + (labels.length > 10 ? '…' : '');
// "Linha" is also a row of the matrix, so a line is always said to be the file's.
const on = (line: number) => `Na linha ${line} do arquivo`;

export const files: Messages['files'] = {
  formats,
  problems: {
    empty: () => 'O arquivo está vazio. Confira se ele foi salvo e abra-o de novo.',
    pastLimit: ({ what, limit, at }) =>
      at
        ? `${on(at.line)}, “${at.text}” passa do limite de ${limitOf(what, limit)}. Corrija o número ou use uma instância menor.`
        : `O arquivo passa do limite de ${limitOf(what, limit)}${what === 'bytes' ? ', como está ou extraído' : ''}. Use uma instância menor.`,
    unknownFormat: ({ kind }) =>
      `Nenhum layout conhecido serve a este arquivo. ${kind ? OTHER_KINDS[kind] : 'Escreva-o em um formato conhecido, como uma linha por conjunto, com nome, custo e elementos.'}`,
    ambiguous: (problem) =>
      `O arquivo pode ser lido em mais de um formato, com sentidos diferentes: ${problem.formats.map((format) => formats[format]).join(' ou ')}. Escolha como lê-lo.`,
    missingLabel: ({ what, line }) =>
      `${on(line)}, o cabeçalho não dá o número de ${PLURAL[what]}. Acrescente “${what === 'rows' ? 'LINHAS m' : 'COLUNAS n'}” junto a ele.`,
    zeroSize: ({ what, line, text }) =>
      `${on(line)}, o número de ${PLURAL[what]} é “${text}”. Ele deve ser 1 ou mais.`,
    notWhole: ({ expected, line, text }) =>
      `${on(line)}, “${text}” está onde deveria estar ${EXPECTED[expected]}. Escreva ali um número inteiro.`,
    missing: ({ expected, line }) => `${on(line)}, falta ${EXPECTED[expected]}. Complete-a.`,
    badCost: ({ line, text }) =>
      `${on(line)}, o custo “${text}” não é um número. Escreva-o como 4,50 ou 4.50.`,
    negativeCost: ({ line, text }) =>
      `${on(line)}, o custo “${text}” é negativo. Os custos devem ser 0 ou mais.`,
    hugeCost: ({ line, text }) =>
      `${on(line)}, o custo “${text}” passa do limite para somas exatas. Divida todos os custos por uma potência de dez.`,
    outOfRange: ({ what, line, text, first, last }) =>
      `${on(line)}, não existe ${SINGULAR[what]} “${text}”: as ${PLURAL[what]} vão de ${first} a ${last}. Corrija o número ou o cabeçalho.`,
    repeated: ({ what, line, text, firstLine }) =>
      `${on(line)}, a ${SINGULAR[what]} “${text}” aparece de novo; a primeira vez foi na linha ${firstLine}. Dê a cada uma um número ou nome próprio.`,
    wrongCount: ({ line, declared, found }) =>
      `${on(line)}, a contagem é ${declared}, mas seguem ${found} números. Corrija a contagem ou a lista.`,
    cutShort: ({ what, declared, found, line }) =>
      `O cabeçalho declara ${declared} ${PLURAL[what === 'costs' ? 'columns' : what]}, mas o arquivo acaba na linha ${line}, após ${found} ${PLURAL[what]}. Ele pode estar cortado: acrescente o resto ou corrija o cabeçalho.`,
    leftOver: ({ line, text }) =>
      `${on(line)}, “${text}” sobra depois de tudo o que o cabeçalho pede. Confira o cabeçalho e as contagens anteriores.`,
    listsByColumn: ({ rows, columns }) =>
      `Após os custos vêm ${columns} listas, uma por coluna, mas o formato OR-Library pede uma para cada uma das ${rows} linhas. Liste as colunas de cada linha, ou ponha cada custo antes da contagem da sua coluna, como no formato rail.`,
    swappedSizes: ({ rows, columns, line }) =>
      `${on(line)}, o cabeçalho declara ${columns} colunas e ${rows} linhas, mas seguem ${rows} colunas. Ou o arquivo está cortado, ou linhas e colunas estão trocadas: escreva uma coluna por linha de texto.`,
    badMark: ({ line, text }) =>
      `${on(line)}, a célula “${text}” não é uma marca. Use 1 ou 0, x ou vazio, VERDADEIRO ou FALSO; a linha dos custos começa com “Custo”.`,
    unlabelledNumbers: ({ line, text }) =>
      `${on(line)}, “${text}” pode ser custos, nomes ou marcas erradas. Se são custos, comece a linha com uma célula “Custo”; as marcas são 1 ou 0.`,
    ragged: ({ line, declared, found }) =>
      `A matriz tem ${declared} células de largura, mas a linha ${line} do arquivo tem ${found}. Dê a cada linha uma célula por coluna.`,
    badSet: ({ line, text }) =>
      `${on(line)}, “${text}” não foi entendido. Escreva um conjunto como “Nome (custo): a, b, c” ou “{1, 2, 3}”, listando todos os elementos.`,
    unclosed: ({ line }) => `${on(line)}, uma chave nunca é fechada. Acrescente a que falta.`,
    strayQuote: ({ line }) =>
      `${on(line)} e nas seguintes, as aspas não formam pares, e não dá para separar as células. Tire as aspas dos nomes, ou salve a tabela de novo como CSV.`,
    marksAsSet: ({ line }) =>
      `${on(line)}, um conjunto só tem 0s e 1s, como uma linha de matriz. Escreva a matriz sem nomes nem colchetes, uma linha por vez.`,
    spacedCrosses: ({ line }) =>
      `${on(line)} e nas seguintes, os x estão separados só por espaços, e não dá para saber suas colunas. Escreva 0 nos vazios, ou use ponto e vírgula.`,
    notInUniverse: ({ line, text }) =>
      `${on(line)}, “${text}” não está no universo listado no início. Acrescente-o lá ou corrija-o.`,
    foreign: ({ kind }) => FOREIGN[kind],
    needsLibrary: () => 'Uma planilha não pode ser lida aqui. Abra-a como um arquivo à parte.',
    badModel: ({ format }) =>
      `Não foi possível lê-lo como um modelo ${format === 'lp' ? 'LP do CPLEX' : 'MPS'} com variáveis e restrições, terminado em ${format === 'lp' ? 'End' : 'ENDATA'}. Ele pode estar cortado.`,
    modelSyntax: ({ line, text, expected }) =>
      `${on(line)}, há “${text}” onde deveria haver ${MODEL_PARTS[expected]}. Corrija.`,
    afterModel: ({ line, text }) =>
      `${on(line)}, “${text}” vem depois do fim do modelo. Mova esse trecho para antes do fim, ou apague-o.`,
    holdsResults: () =>
      'Isto contém resultados de execuções, e não uma instância. Solte-o na página para vê-lo em Experimento.',
    otherModel: ({ fault, name }) => `Este não é um modelo de cobertura: ${MODEL_FAULTS[fault](name)}.`,
    damagedArchive: () => 'O arquivo compactado está danificado ou cortado. Baixe-o ou compacte-o de novo.',
    unreadable: () => 'Não foi possível abri-lo. Se é uma pasta, solte os arquivos que estão nela.',
    uncoverable: ({ rows, count }) =>
      `Nenhuma coluna cobre ${rows.map((row) => `a linha ${row}`).join(', ')}${count > rows.length ? ` e mais ${whole(count - rows.length)}` : ''}, então não existe cobertura. ${count === 1 ? 'Inclua-a' : 'Inclua-as'} em alguma coluna ou corrija o número de linhas.`,
    unreached: ({ rows, count, smallest }) =>
      `Nenhum posto atende ${count === 1 ? 'o bairro' : 'os bairros'} ${rows.join(', ')}${count > rows.length ? ` e mais ${whole(count - rows.length)}` : ''}, então não existe cobertura. ${smallest === undefined ? 'Aumente um raio ou aproxime um posto.' : `O menor raio que serve é ${bare(smallest)}.`}`,
    needsRadius: ({ suggested, isInKilometres }) =>
      `O arquivo não diz até onde um posto atende. Informe um raio${isInKilometres ? ' em km' : ''}, como ${bare(suggested)}.`,
    radiusTooLarge: ({ limit }) =>
      `Com esse raio a matriz passaria do limite de ${whole(limit)} elementos não nulos. Informe um menor.`,
    noCoordinates: () =>
      'Nenhum cabeçalho nomeia as coordenadas. Comece com uma linha como “nome; x; y” ou “nome; lat; lon”.',
    noDistances: () =>
      'Não há tabela de distâncias. Escreva uma linha por bairro, com um número para cada posto.',
    noPairs: () =>
      'Não há tabela de pares. Escreva uma linha por par, sob um cabeçalho como “posto; bairro; distância”.',
    unheadedPlaces: () =>
      'A tabela não tem cabeçalho, então seus números podem ser coordenadas ou distâncias. Para coordenadas, acrescente uma primeira linha como “id; x; y” ou “nome; lat; lon”.',
    tableAsSets: ({ line }) =>
      `${on(line)} e nas seguintes, as listas parecem uma tabela de distâncias ou de coordenadas, e não conjuntos. Escreva a tabela sem colchetes, e as coordenadas sob o cabeçalho “x; y”.`,
    totals: ({ line }) =>
      `A matriz tem totais na última coluna ou na última linha, como na linha ${line} do arquivo. Apague os totais; se são custos, chame-os de “Custo”.`,
    otherSize: ({ line, text, rows, columns }) =>
      `${on(line)} consta “${text}”, mas neste layout os dados têm ${numbers.count(rows, 'linha', 'linhas')} e ${numbers.count(columns, 'coluna', 'colunas')}. Corrija o tamanho ou os dados.`,
    whichEnd: ({ first, second }) =>
      `O arquivo tem uma linha por par, mas não diz se “${first}” ou “${second}” é o conjunto ou posto que cobre o outro. Escolha, ou use os títulos “posto” e “bairro”.`,
    whichDistance: ({ fields }) =>
      `O arquivo tem uma linha por par, mas não diz se a distância é ${fields.map((field) => `“${field}”`).join(' ou ')}. Dê a essa coluna o título “distância”.`,
    twoValues: ({ line, text, firstLine }) =>
      `${on(line)}, “${text}” tem distância ou custo diferente do que na linha ${firstLine}. Deixe só um valor.`,
    noneOfKind: ({ what }) =>
      `A tabela não tem nenhum ${what === 'district' ? 'bairro' : 'posto'}. Acrescente uma linha com um.`,
    raggedPlaces: ({ line, declared, found }) =>
      `A tabela tem ${declared} células de largura, mas a linha ${line} do arquivo tem ${found}. Dê as mesmas células a todas; com vírgula decimal, separe-as por ponto e vírgula.`,
    badMeasure: ({ what, line, text }) =>
      text === ''
        ? `${on(line)}, falta um valor de ${MEASURES[what]}. Acrescente-o.`
        : `${on(line)}, “${text}” não serve como ${MEASURES[what]}. Escreva um número ${what === 'coordinate' ? 'como −23,5' : 'a partir de 0, como 12,5'}.`,
    badKind: ({ line, text }) =>
      `${on(line)}, o tipo “${text}” é desconhecido. Escreva bairro, posto ou ambos.`,
    offEarth: ({ line, text }) =>
      `${on(line)}, a latitude e a longitude “${text}” não ficam na Terra. A latitude vai de −90 a 90; para outras coordenadas, chame as colunas de x e y.`,
  },
  warnings: {
    moreColumns: ({ declared, found }) =>
      `O cabeçalho declara ${declared} colunas, mas seguem ${found}. Todas as ${found} foram carregadas.`,
    countedFrom: ({ what, first }) =>
      `As ${PLURAL[what]} parecem contadas a partir de ${first}, e não de ${1 - first}, e foram lidas assim.`,
    transposed: () =>
      'Os custos estão na vertical, então cada linha do arquivo foi lida como uma coluna (um conjunto), e os títulos como linhas.',
    costAssumed: ({ line }) =>
      `${on(line)}, o conjunto não tem custo, embora outros tenham. Os conjuntos sem custo receberam custo 1.`,
    takenAsTitle: ({ line, text }) =>
      `${on(line)}, “${text}” foi ignorado como título. Se é um conjunto, escreva-o como os outros.`,
    takenAsCosts: ({ line, text }) =>
      `${on(line)}, “${text}” foi lido como os custos dos conjuntos, na ordem deles.`,
    takenAsNames: ({ line, text }) =>
      `${on(line)}, “${text}” foi lido como nomes de colunas. Se são custos, comece a linha com “Custo”.`,
    takenAsObjective: ({ line, text }) =>
      `${on(line)}, “${text}” foi lido como o objetivo, e as outras linhas do tipo N foram ignoradas. Para escolher outra, indique-a em OBJNAME.`,
    mayBeUniverse: ({ line, text }) =>
      `${on(line)}, “${text}” contém todas as linhas e foi lido como um conjunto. Se é só a lista delas, chame-o de “Universo”.`,
    mayBeSummary: ({ line, text }) =>
      `${on(line)}, “${text}” foi lido como parte da instância. Se é só um resumo, apague-o.`,
    doubtfulMember: ({ line, text }) =>
      `${on(line)}, “${text}” foi lido como um elemento à parte. Se ele quer dizer outros, escreva-os como no resto, um a um.`,
    blankSkipped: ({ line }) =>
      `${on(line)}, as células vazias foram ignoradas. Se são uma linha da matriz, nenhuma coluna a cobre.`,
    headingIgnored: ({ line, text }) =>
      `${on(line)}, “${text}” foi ignorado. Chame os custos de “custo” e os raios de “raio”; numa tabela de distâncias, não chame postos de x ou y.`,
    blankDistance: ({ line }) =>
      `${on(line)}, uma célula vazia foi lida como fora de alcance, e as outras também.`,
    mayBePoints: () =>
      'Os números foram lidos como distâncias até postos. Se são coordenadas, use um cabeçalho como “nome; x; y” ou “nome; lat; lon”.',
    mayBeCounts: () =>
      'Em quase todo o arquivo, o primeiro número após o custo é igual a quantos o seguem. Ele foi lido como linha; se é uma contagem, há um erro em alguma linha.',
    takenAsCounts: () =>
      'Em todo o arquivo, o número antes das linhas é igual a quantos o seguem, e por isso foi lido como contagem.',
    listsAreColumns: () =>
      'Cada lista foi lida como uma coluna, um conjunto de linhas, de custo 1. Ela também poderia ser uma linha que lista suas colunas.',
    listsAreRows: () =>
      'Cada lista foi lida como uma linha que lista as colunas que a cobrem. Ela também poderia ser uma coluna, um conjunto de linhas.',
    commaInCost: ({ line, text }) =>
      `${on(line)}, “${text}” foi lido como um só custo, embora vírgulas também separem os números. Se são dois, ponha um espaço após a vírgula.`,
    mayBeCost: ({ line, text }) =>
      `${on(line)}, “${text}” foi lido como um nome, de custo 1. Se o número é o custo, ponha-o entre parênteses, como em “Norte (3)”.`,
    passedOver: ({ line, text }) =>
      `${on(line)}, “${text}” foi ignorado. Só são lidos os conjuntos, seus custos e o universo, e nenhum código é executado.`,
    mayBeSize: ({ line, text }) =>
      `${on(line)}, “${text}” não confere com as linhas e colunas lidas. Se é um tamanho, confira os dados.`,
    mayBeTable: () =>
      'As listas foram lidas como conjuntos, embora tenham todas o mesmo tamanho. Se são distâncias ou coordenadas, escreva-as como uma tabela sem colchetes.',
    takenAsDistance: ({ text }) =>
      `A coluna com “${text}” foi lida como a distância de cada par. Se não é, dê o título “distância” só à coluna certa.`,
    fieldIgnored: ({ text }) =>
      `A coluna com “${text}” foi ignorada. Os custos precisam do título “custo” e de um só valor por conjunto ou posto.`,
    pairsMirrored: () =>
      'Cada par de lugares aparece uma só vez, então sua distância valeu nos dois sentidos.',
    pairsMissing: () => 'Alguns pares não têm distância no arquivo, e foram lidos como fora de alcance.',
    takenAsUniverse: ({ line, text }) =>
      `${on(line)}, “${text}” foi lido como a lista de todas as linhas. Para que seja um conjunto, dê-lhe um custo.`,
    costsRounded: ({ decimals }) =>
      `Os custos foram arredondados para ${decimals} casas decimais, para que todas as somas sejam exatas.`,
    markAssumed: ({ line, text, value }) =>
      `${on(line)}, o separador em “${text}” pode ser decimal ou de milhar. O valor foi lido como ${bare(value)}, e os semelhantes do mesmo modo.`,
  },
  noLayout: (nearest, cause) =>
    `Nenhum layout conhecido serve a este arquivo. O mais próximo é “${nearest}”, e lido assim: ${cause}`,
  offerRadius: (radius) => `Usar raio ${bare(radius)}`,
  preview: {
    size: ({ rows, columns }) =>
      `${numbers.count(rows, 'linha', 'linhas')} × ${numbers.count(columns, 'coluna', 'colunas')}`,
    line: ({ name, cost, rows, hasMore }) =>
      `coluna ${name}, custo ${cost.replace('.', ',')}: ${rows.join(', ') || 'vazia'}${hasMore ? ', …' : ''}`,
  },
  answerNotes: {
    vector: () => 'O texto foi lido como um 0 ou um 1 para cada coluna, na ordem das colunas.',
    values: () => 'O texto foi lido como um valor para cada coluna, e valeram as de valor 1.',
    byRows: () => 'Cada conjunto foi lido como a coluna mais barata com exatamente essas linhas.',
    count: ({ text }) => `“${text}” foi lido como a quantidade de colunas, e não como uma coluna.`,
    mayBeCount: ({ text }) =>
      `O primeiro número, “${text}”, foi lido como uma coluna. Se ele só conta as outras, deixe-o sozinho em uma linha.`,
    mayBeCostAndCount: ({ text }) =>
      `Os dois primeiros números, “${text}”, foram lidos como colunas. Se são o custo e a quantidade, deixe-os em uma linha só deles.`,
    hasColumnZero: () =>
      'Há um valor para a coluna 0, que a instância não tem. Talvez a contagem comece em 0.',
    setApart: ({ text }) => `“${text}” está fora da lista e foi ignorado.`,
    oneOfSeveral: ({ text }) => `Entre várias listas, “${text}” foi lida como a das colunas.`,
    amongText: ({ text }) => `“${text}” foi lido como as colunas, e o resto foi ignorado.`,
    vectorLength: ({ found, columns }) =>
      `Parece haver um 0 ou um 1 para cada coluna, mas eles são ${whole(found)}, e a instância tem ${whole(columns)} colunas.`,
  },
  printedCost: (printed, actual) => `“${printed}” foi lido como o custo, mas estas colunas custam ${actual}.`,
  costAgrees: (printed) => `O custo impresso, ${printed}, está certo.`,
  unknownColumns: (labels) => `A instância não tem a coluna ${few(labels)}.`,
  otherCounting: (first) => `A lista só é uma cobertura se as colunas forem contadas a partir de ${first}.`,
  repeatedColumns: (labels) => `Listadas mais de uma vez, e contadas uma só: ${few(labels)}.`,
};
