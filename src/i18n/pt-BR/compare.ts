import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

export const compare = ({ row, column, columns, o }: Nouns): Messages['compare'] => ({
  presets: {
    label: 'Comparações prontas',
    names: {
      course: 'Curso: empates',
      wider: 'Até 10%',
      descent: 'Descida: vizinhos',
      randomStart: 'Início ao acaso',
      constructions: 'Construções',
      memetic: 'Genético ± busca',
      rivals: 'Genético ou busca',
    },
    shows: {
      course: `First e best improvement entre ${column}s empatad${o}s, como no curso. Com os mesmos sorteios, só diferem num empate exato em c/k.`,
      wider: `First e best improvement entre candidat${o}s: tod${o} ${column} a até 10% do menor c/k. Assim, quase sempre há o que escolher.`,
      descent: `First e best improvement entre vizinhos, como nos livros. Um vizinho é a cobertura com ${columns(1)} a menos (d = 1), reparada com outr${o}s.`,
      randomStart: `First e best improvement entre vizinhos (d = 1), a partir de ${column}s sortead${o}s. Muitos vizinhos são mais baratos, então first poupa mais trabalho.`,
      constructions: `Dois modos de ser guloso: o menor custo por ${row} nov${o}, ou mais ${row}s nov${o}s a qualquer custo. Ambos usam o desempate do curso.`,
      memetic:
        'A mesma população inicial, sem e com busca local: veja o que a busca acrescenta a cada filho.',
      rivals:
        'Um filho dá mais trabalho que uma iteração da busca local, por isso os dois são comparados com trabalho igual.',
    },
  },

  lanes: ['Esquerda', 'Direita'],
  lane: (name) => `Lado ${name === 'Esquerda' ? 'esquerdo' : 'direito'}`,
  bothLanes: 'Os dois lados',
  jump: 'Ir à primeira diferença',
  next: 'Próxima diferença',
  contrast: {
    title: 'O que se compara',
    custom: 'Uma comparação sua. Cada lado tem seus ajustes, e “Os dois lados”, acima, muda ambos.',
    equal: 'Os lados têm os mesmos ajustes e os mesmos sorteios, por isso são idênticos.',
    clocked:
      'Auto e exato rodam por um tempo fixo e só mostram as coberturas que encontram; compare os lados no fim.',
    bySeed: (seed) => `Com a semente ${seed}, os lados divergem.`,
    byTolerance: (tolerance) =>
      `Nenhuma outra semente testada fez diferença, mas os lados divergem quando tod${o} ${column} ${tolerance ? `a até ${tolerance} do menor c/k` : 'que ajuda'} é candidat${o}.`,
  },
  standing: {
    title: 'Os lados até aqui',
    alike: say`Até aqui os lados deram ${strong('os mesmos passos')}.`,
    lagging: (lane) =>
      say`Até aqui os lados fizeram ${strong('os mesmos movimentos')}. ${lane} está um passo atrás, após um passo que não mudou nada.`,
    rejoined: (held) => say`Os lados divergiram, mas agora ${strong('coincidem')}, com ${columns(held)}.`,
    apart: (shared) => say`Os lados ${strong('divergiram')}. Agora têm ${columns(shared)} em comum.`,
  },
  divergence: {
    title: 'Onde divergem',
    tied: (tied) => `Ambos escolhem entre ${whole(tied)} que empatam.`,
    within: (listed, tolerance) =>
      `${o.toUpperCase()}s mesm${o}s ${whole(listed)} candidat${o}s${tolerance ? `, a até ${tolerance}` : ''}.`,
    ownLists: 'Cada regra tem a sua lista.',
    size: 'total',
    more: (others) => `e mais ${whole(others)}, na ordem do arquivo`,
    takes: (lane, name, reason) => say`${lane} escolhe ${toned('added', name)}: ${reason}.`,
    reasons: {
      earliest: 'vem antes no arquivo',
      gain: (gain) => `tem mais ${row}s nov${o}s, ${whole(gain)}`,
      size: (gain, other, size) =>
        `empata com ${other} no maior k, ${whole(gain)}, e tem mais ${row}s no total, ${whole(size)}`,
      index: (gain, other) =>
        `empata com ${other} no maior k, ${whole(gain)}, e no total, mas vem antes no arquivo`,
      lowest: (score) => `${score} é o menor valor`,
      tie: (merit, settled) => `${merit} e, no empate, ${settled}`,
      merit: (merit) => `tem ${merit}`,
      ranked: 'foi melhor nas rodadas anteriores',
      drawn: (listed) => `saiu no sorteio entre ${whole(listed)}`,
    },
    drawn: say`Da mesma cobertura, os lados removem ${column}s diferentes.`,
    ended: (lane) => say`${lane} terminou, e o outro lado continua.`,
    otherwise: say`Até aqui os lados fizeram o mesmo. Agora cada um segue a sua regra.`,
  },
  verdict: {
    title: 'Veredito',
    stopped: say`Parou antes do fim.`,
    wins: ({ leader, other, leaders, others }) =>
      say`${leader} vence: ${strong(leaders)} contra ${strong(others)} de ${other}.`,
    tie: (cost) => say`${strong('Empate')}: os dois terminam em ${strong(cost)}.`,
    never: (cost) => say`Os lados ${strong('nunca divergem')}: terminam em ${strong(cost)}.`,
    sooner: ({ leader, other, leaders, others }) =>
      say`${leader} encontrou sua cobertura mais cedo (${leaders}) que ${other} (${others}).`,
    stalledSooner: ({ leader, other, leaders, others }) =>
      say`${leader} parou de melhorar mais cedo (${leaders}) que ${other} (${others}).`,
    neverImproved: (lane) => say`${lane} nunca melhorou seu primeiro resultado.`,
    neitherImproved: say`Nenhum lado melhorou seu primeiro resultado.`,
    awaitsCount: say`Estes métodos dão passos de tamanhos diferentes. O veredito sai quando o trabalho for contado.`,
    atEqual: { work: 'Com trabalho igual:', time: 'Com tempo igual:', count: 'Com duração igual:' },
    even: (cost) => say`${strong('empate')}, com ${strong(cost)} nos dois lados.`,
    alone: ({ leader, other, leaders }) =>
      say`${strong('sem veredito')}. ${leader} termina, em ${strong(leaders)}, antes do primeiro resultado de ${other}.`,
    budget: (amount) => say`Isso após ${amount}.`,
    further: ({ lane, effort, cost }) => say`${lane} segue até ${effort}, e termina em ${strong(cost)}.`,
    together: (moment) => say`Nenhum chegou antes: ${moment} nos dois.`,
    level: (budget, [left, right], costs) =>
      say`Após ${budget}, ${left} tinha ${strong(costs[0])} e ${right}, ${strong(costs[1])}.`,

    examined: (work) => `${whole(work)} ${column}s examinad${o}s`,
    same: (held) => say`As coberturas coincidem, com ${columns(held)}.`,
    shared: (shared, left, right) =>
      say`Têm ${columns(shared)} em comum, de ${whole(left)} e ${whole(right)}.`,
    tally: (lane, { picks, choices, differences }, tolerance) =>
      choices === 0
        ? say`Nenhuma de ${count(picks, 'escolha', 'escolhas')} teve alternativa${tolerance === 0 ? ': só há quando o empate é exato' : ''}.`
        : say`As regras diferem em ${whole(differences)} de ${count(picks, 'escolha', 'escolhas')} de ${lane}.`,
  },
  seedTest: {
    ask: (seeds) => `Foi sorte? Testar ${whole(seeds)} sementes`,
    stop: 'Parar',
    score: ({ left, right, wins, ties, losses, isByWork }) =>
      say`Em ${count(wins + ties + losses, 'semente', 'sementes')}${isByWork ? ' com trabalho igual' : ''}, ${left} vence ${whole(wins)} e ${right} ${whole(losses)}${ties > 0 ? `, com ${count(ties, 'empate', 'empates')}` : ''}.`,
    bySize: (lane) => say`Mas as vitórias de ${lane} são maiores.`,
    confirmed: (lane, chance) => say`${strong('Não foi sorte')}: ${lane} se sai melhor aqui (p ${chance}).`,
    overturned: (lane, chance) =>
      say`${strong('Esta execução foi sorte')}: ${lane} se sai melhor aqui (p ${chance}).`,
    unclear: (chance) => say`${strong('Pode ser acaso')}: nenhum se mostrou melhor (p ${chance}).`,
    tooFew: say`${strong('Pode ser acaso')}: poucos resultados diferem para apontar o melhor.`,
    allTied: say`${strong('Não foi acaso')}: os custos são iguais com todas as sementes.`,
    notRandom: say`Nenhum lado usa sorteios, então o resultado não depende do acaso.`,
    onlySeed: say`Só a semente difere, então a diferença é só acaso.`,
  },
  search: {
    ask: 'Encontrar onde divergem',
    looking: 'Testando sementes e ajustes…',
    hopeless: 'Nenhuma semente, tolerância ou comparação testada os faz divergir nesta instância.',
  },
  curve: { title: 'Melhor até aqui', detail: 'fina: custo atual' },
  axes: { label: 'Eixo horizontal', names: { iteration: 'Iteração', work: 'Trabalho', time: 'Tempo' } },
  score: {
    title: 'Até aqui',
    gap: 'GAP',
    records: 'Quedas do melhor custo',
    work: `Trabalho (${column}s)`,
    time: 'Tempo',
    count: 'Contar',
    counting: 'Contando… Parar',
  },
});
