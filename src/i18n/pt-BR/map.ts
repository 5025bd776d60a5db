import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import { numbers } from './numbers';

export const map: Messages['map'] = {
  title: 'Mapa',
  whole: 'A cidade inteira. Amplie para ler, ou aponte um lugar.',
  views: { map: 'Mapa', matrix: 'Matriz' },
  help: {
    still: 'Mapa da cidade. As setas vão de um lugar a outro.',
    editing:
      'Mapa da cidade. Enter seleciona o próximo lugar, as setas o movem, mais e menos mudam seu raio e Delete o remove.',
  },
  legend: {
    title: 'Legenda do mapa',
    district: 'bairro',
    hole: 'bairro descoberto',
    site: 'posto possível',
    reach: 'alcance',
  },
  save: 'Salvar o mapa',
  files: { svg: 'Imagem em SVG', png: 'Imagem em PNG', csv: 'Tabela de pontos (CSV)' },
  needsRadius: (name) => `${name} precisa de um raio.`,
  load: 'Carregar',
  nothingRuns: (district, others) =>
    `Nada é executado, pois nenhum posto atende ${district}${others > 0 ? ` e mais ${numbers.whole(others)}` : ''}.`,
  example: (name, districts, cost) => `${name} custa ${cost}, atende ${numbers.whole(districts)}`,
  figures: { greedy: 'guloso', optimum: 'ótimo' },
  makers: {
    title: 'O custo de cada método. Escolha um para ver seus postos.',
    greedy: 'Guloso',
    optimum: 'Ótimo',
  },
  verdict: {
    optimal: (cost) => say`Aqui o guloso encontra o ótimo, ${strong(cost)}.`,
    dare: 'Você consegue enganá-lo?',
    fooled: (cost, optimum, excess) =>
      say`O guloso se engana: paga ${strong(cost)} onde ${toned('added', optimum)} bastariam, ou ${strong(excess)} a mais.`,
    unproven: (cost) =>
      say`O guloso paga ${strong(cost)}. Aqui provar o ótimo demora mais: use Buscar ótimo.`,
  },
  edit: {
    open: 'Editar a cidade',
    openTable: 'Mudar o raio',
    done: 'Pronto',
    hint: 'Arraste um posto ou um bairro. Clique num posto e arraste sua borda para mudar o raio.',
    tableHint: 'Um posto atende cada bairro cuja distância não passa do raio.',
    allBuilt: 'Todos os postos aparecem construídos; o que segue descoberto está fora de alcance.',
    keys: 'No mapa, Enter seleciona o próximo lugar, as setas o movem, e + e − mudam seu raio.',
    add: {
      stations: { label: 'Incluir um posto', short: 'Posto' },
      districts: { label: 'Incluir um bairro', short: 'Bairro' },
    },
    groups: { stations: 'Postos', districts: 'Bairros' },
    selected: 'Lugar selecionado',
    none: 'Nada selecionado',
    remove: 'Remover o lugar',
    name: 'Nome',
    cost: 'Custo',
    longitude: 'Longitude',
    latitude: 'Latitude',
    radius: {
      own: 'Raio',
      inKilometres: 'Raio (km)',
      all: 'Raio de todos os postos',
      allInKilometres: 'Raio de todos os postos (km)',
      varies: 'varia',
      help: 'Um bairro bem na borda também é atendido.',
      tableHelp: 'Na unidade da tabela.',
    },
    badNumber: (text) => `“${text}” não serve como número aqui.`,
    badName: (longest) => `Dê um nome único, de até ${longest} letras.`,
  },
};
