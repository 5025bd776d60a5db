import type { Messages } from '../en';
import { say, strong, toned } from '../sentence';
import type { Nouns } from './nouns';
import { numbers } from './numbers';

const { whole, count } = numbers;

export const compare = ({ row, column, columns, o }: Nouns): Messages['compare'] => ({
  presets: {
    label: 'Comparações prontas',
    names: {
      course: 'Regra do curso',
      wider: 'Lista de 10 %',
      descent: 'Descida clássica',
      constructions: 'Construções',
      memetic: 'Genético ± busca',
      rivals: 'Genético ou busca',
    },
    shows: {
      course: `Primeira melhoria contra melhor melhoria, com os mesmos sorteios. Só diferem onde ${column}s empatam exatamente.`,
      wider: `Tod${o} ${column} a até 10 % do menor c/k é candidat${o}, então as duas regras quase sempre têm o que escolher.`,
      descent:
        'As duas regras como nos livros: ir ao primeiro vizinho mais barato, ou só se mover depois de ver todos.',
      constructions: `Dois modos de ser guloso: o menor custo por ${row} nov${o}, ou mais ${row}s nov${o}s a qualquer custo.`,
      memetic:
        'A mesma população inicial, sem e com busca local: veja o que a busca acrescenta a cada filho.',
      rivals:
        'Um filho dá mais trabalho que uma iteração da busca local, por isso os dois se comparam por trabalho ou tempo.',
    },
  },
  views: { cover: 'Cobertura' },
  lanes: ['Esquerda', 'Direita'],
  lane: (name) => `Pista ${name.toLowerCase()}`,
  bothLanes: 'As duas pistas',
  jump: 'Ir à primeira diferença',
  next: 'Próxima diferença',
  contrast: {
    title: 'O que se compara',
    own: 'Um par seu. Cada pista tem seu menu, e “As duas pistas”, acima, ajusta ambas.',
    equal: 'As pistas têm os mesmos ajustes e os mesmos sorteios, por isso são idênticas.',
    clocked:
      'Auto e exato correm contra o relógio e só mostram as coberturas que acham; compare as pistas no fim.',
    bySeed: (seed) => `Com a semente ${seed}, as pistas se separam.`,
    byTolerance: (tolerance) =>
      `Nenhuma outra semente testada as separa, mas elas se separam quando tod${o} ${column} ${tolerance ? `a até ${tolerance} do menor c/k` : 'que ajuda'} é candidat${o}.`,
  },
  standing: {
    title: 'Como estão as pistas',
    alike: say`Até aqui as pistas deram ${strong('os mesmos passos')}.`,
    rejoined: (held) => say`As pistas se separaram, mas agora ${strong('coincidem')}, com ${columns(held)}.`,
    apart: (shared) => say`As pistas ${strong('se separaram')}. Agora têm ${columns(shared)} em comum.`,
  },
  parting: {
    title: 'Onde se separam',
    tied: (tied) => `Ambas escolhem entre ${whole(tied)} que empatam.`,
    within: (listed, tolerance) =>
      `${o.toUpperCase()}s mesm${o}s ${whole(listed)} candidat${o}s${tolerance ? `, a até ${tolerance}` : ''}.`,
    ownLists: 'Cada regra tem a sua lista.',
    size: 'ao todo',
    more: (others) => `e mais ${whole(others)}, na ordem do arquivo`,
    takes: (lane, name, reason) => say`${lane} pega ${toned('added', name)}: ${reason}.`,
    reasons: {
      earliest: 'vem antes no arquivo',
      gain: (gain) => `tem mais ${row}s nov${o}s, ${whole(gain)}`,
      size: (size) => `com o mesmo k, tem mais ${row}s ao todo, ${whole(size)}`,
      index: `entre ${o}s de mais ${row}s, vem antes`,
      lowest: (score) => `${score} é o menor valor`,
      tie: (merit, settled) => `${merit} e, no empate, ${settled}`,
      ranked: 'foi melhor nas rodadas anteriores',
      drawn: (listed) => `saiu no sorteio entre ${whole(listed)}`,
    },
    drawn: say`Da mesma cobertura, as pistas removem ${column}s diferentes.`,
    ended: (lane) => say`${lane} terminou, e a outra pista continua.`,
    otherwise: say`Até aqui as pistas fizeram o mesmo. Agora cada uma segue a sua regra.`,
  },
  verdict: {
    title: 'Veredito',
    stopped: say`Parou antes do fim.`,
    wins: ({ leader, other, own, others }) =>
      say`${leader} vence: ${strong(own)} contra ${strong(others)} de ${other}.`,
    tie: (cost) => say`${strong('Empate')}: as duas terminam em ${strong(cost)}.`,
    never: (cost) => say`As pistas ${strong('nunca se separam')}: terminam em ${strong(cost)}.`,
    sooner: ({ leader, own, others }) => say`${leader} achou sua cobertura antes: ${own} contra ${others}.`,
    together: (moment) => say`Nenhuma chegou antes: ${moment} nas duas.`,
    level: (budget, [left, right], costs) =>
      say`Com ${budget}, ${left} tinha ${strong(costs[0])} e ${right}, ${strong(costs[1])}.`,
    picks: (picks) => count(picks, 'escolha', 'escolhas'),
    examined: (work) => `${numbers.compact(work)} examinad${o}s`,
    same: (held) => say`As coberturas coincidem, com ${columns(held)}.`,
    shared: (shared, left, right) =>
      say`Têm ${columns(shared)} em comum, de ${whole(left)} e ${whole(right)}.`,
    tally: (lane, { picks, choices, differences }, tolerance) =>
      choices === 0
        ? say`Nenhuma de ${count(picks, 'escolha', 'escolhas')} teve opção${tolerance === 0 ? ': só empates exatos dão' : ''}.`
        : say`As regras diferem em ${whole(differences)} de ${count(picks, 'escolha', 'escolhas')} de ${lane}.`,
  },
  luck: {
    ask: (seeds) => `Foi sorte? Testar ${whole(seeds)} sementes`,
    stop: 'Parar',
    score: ({ left, right, wins, ties, losses }) =>
      say`Em ${count(wins + ties + losses, 'semente', 'sementes')}, ${left} vence ${whole(wins)} e ${right} ${whole(losses)}${ties > 0 ? `, com ${count(ties, 'empate', 'empates')}` : ''}.`,
    confirmed: (lane, chance) => say`${strong('Não foi sorte')}: ${lane} se sai melhor aqui (p ${chance}).`,
    overturned: (lane, chance) =>
      say`${strong('Esta execução foi sorte')}: ${lane} se sai melhor aqui (p ${chance}).`,
    unclear: (chance) => say`${strong('A sorte explica')}: nenhuma se mostrou melhor (p ${chance}).`,
    tooFew: say`${strong('A sorte explica')}: poucas diferem para apontar uma melhor.`,
    allTied: say`${strong('Sem sorte nisso')}: sempre terminam no mesmo custo.`,
    drawsNothing: say`Nenhuma pista sorteia, então não há sorte nisso.`,
    onlySeed: say`Só a semente difere, então é tudo sorte.`,
  },
  search: {
    ask: 'Achar onde se separam',
    looking: 'Testando sementes e ajustes…',
    hopeless: 'Nenhuma semente, tolerância ou comparação testada as separa nesta instância.',
  },
  curve: { title: 'Melhor até aqui', detail: 'fina: custo atual' },
  axes: { label: 'Eixo horizontal', names: { iteration: 'Iteração', work: 'Trabalho', time: 'Tempo' } },
  score: {
    title: 'Até aqui',
    gap: 'GAP',
    improvements: 'Melhorias',
    work: `Trabalho: ${column}s vist${o}s`,
    time: 'Tempo',
    count: 'Contar',
    counting: 'Contando… Parar',
  },
});
