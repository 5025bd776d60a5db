import type { BreedingWords } from '../../en/methods/genetic-steps';
import { say, strong, toned } from '../../sentence';
import type { Nouns } from '../nouns';
import { numbers } from '../numbers';

const { whole, count } = numbers;

const PARENTS = ['pai 1', 'pai 2'];

export const breeding = ({ row, column, columns, o, a }: Nouns): BreedingWords => ({
  position: (facts) =>
    facts.child === 0
      ? 'População inicial'
      : `Filho ${whole(facts.child)} de ${whole(facts.children)}${facts.search > 0 ? ` · busca ${whole(facts.search)}` : ''}`,
  joined: (facts) =>
    say`A cobertura ${whole(facts.number)}${facts.number > 1 ? ', feita do mesmo modo,' : ''} entra na população: ${toned('cover', columns(facts.columns))} por ${strong(facts.cost)}.`,
  complete: ({ built, wanted, size }) =>
    built === wanted
      ? say`A população está completa.`
      : built === size
        ? say`Não há outra cobertura, e a população fica em ${whole(size)}.`
        : say`Só há ${whole(built)} coberturas diferentes, e ficam as ${whole(size)} mais caras.`,
  tournament(facts) {
    const parent = strong(PARENTS[facts.parent]);
    if (!facts.other)
      return say`A população só tem uma cobertura, de ${strong(facts.cost)}, que é então o ${parent}.`;
    const result =
      facts.cost === facts.other
        ? say`ambas custam ${strong(facts.cost)}, e a mais antiga vence`
        : say`${strong(facts.cost)} vence ${facts.other}`;
    return say`Torneio pelo ${parent}: duas coberturas são sorteadas, e ${result}.${facts.isAgain ? ' É a mesma cobertura do pai 1.' : ''}`;
  },
  shared: (shared, isOneParent) =>
    isOneParent
      ? say`Cruzamento: os dois pais são a mesma cobertura, e o filho herda tudo: ${toned('added', columns(shared))}.`
      : shared === 0
        ? say`Cruzamento: os pais não têm ${column} em comum, e o filho começa sem nada.`
        : say`Cruzamento: o filho herda o que os dois pais têm: ${toned('added', columns(shared))}.`,
  inherited: (facts) =>
    facts.chance
      ? say`Cada ${column} que só o ${strong(PARENTS[facts.parent])} tem é herdad${o} com probabilidade de ${facts.chance}: ${toned('added', `${whole(facts.taken)} de ${whole(facts.offered)}`)}, somando ${strong(facts.cost)}.`
      : say`O filho herda ${toned('added', columns(facts.taken))} que só o ${strong(PARENTS[facts.parent])} tem, somando ${strong(facts.cost)}.`,
  mutated: (added, cost) =>
    added === 0
      ? say`Haveria mutação, mas o filho já tem tod${o}s ${o}s ${column}s.`
      : say`${strong('Mutação')}: o filho ganha ${toned('added', columns(added))} ao acaso, somando ${strong(cost)}. Depois, as redundâncias são eliminadas.`,
  unmutated: (chance) => say`Sem mutação desta vez: só ${chance} dos filhos sofrem uma.`,
  replaces: (facts) =>
    say`${toned('added', 'O filho entra')} com ${strong(facts.cost)}, e sai a pior cobertura, de ${facts.worst}.${facts.isRecord ? ' É a melhor cobertura até aqui.' : ''}`,
  twin: (facts) =>
    say`${strong('Recusado')}: a população já tem esta mesma cobertura, de ${strong(facts.cost)}.`,
  worse: (facts) =>
    say`${strong('Recusado')}: ${strong(facts.cost)} não é menor que o custo da pior cobertura, ${facts.worst}.`,

  questions: {
    tournament: {
      name: 'Torneios',
      question: (parent) =>
        say`${strong(`Quem vence o torneio pelo ${PARENTS[parent]}?`)} Estas coberturas foram sorteadas da população.`,
      option: (cost, size) => ({ label: `Custo ${cost}`, note: columns(size) }),
    },
    replace: {
      name: 'O filho entra?',
      question: (cost, worst) =>
        say`${strong('O filho entra na população?')} Ele custa ${strong(cost)}, e a pior cobertura dela custa ${strong(worst)}.`,
      options: {
        replaces: { label: 'Sim', note: 'substitui a pior' },
        worse: { label: 'Não', note: 'é caro demais' },
        twin: { label: 'Não', note: 'é uma cópia' },
      },
    },
  },
  population: {
    name: 'População',
    title: (size) => `População: ${count(size, 'cobertura', 'coberturas')}`,
    alike: (percent) => `${percent} de semelhança`,
    caption: (stride) =>
      `Uma faixa ${stride > 1 ? `a cada ${whole(stride)} coberturas` : 'por cobertura'}, a melhor no alto; ${column}s em ordem.`,
    labels: { parents: PARENTS, loser: 'perdeu', newcomer: 'nova', twin: 'igual', child: 'filho' },
  },
  marks: {
    parents: 'pais',
    boxes: `Cada caixa é um${a} ${column}, e cada círculo, um${a} ${row}. Primeiro vêm ${o}s que são só do pai 1, depois ${o}s de ambos, depois ${o}s só do pai 2.`,
    untaken: `não herdad${o}`,
  },
  tournaments: {
    title: 'Os torneios',
    head: ['posição', 'custo', `${column}s`, 'resultado'],
    rank: (rank, size) => `${whole(rank)} de ${whole(size)}`,
  },
  parents: {
    title: ([first, second]) => `O pai 1 custa ${first}; o pai 2, ${second}`,
    only: ['só do pai 1', 'só do pai 2'],
    both: 'de ambos',
    held: (held, all) => `filho: ${whole(held)} de ${whole(all)}`,
  },
  childhood: {
    title: 'Este filho',
    parents: 'Pais',
    after: { inherit: 'Após o cruzamento', mutate: 'Após a mutação', draw: 'Após a busca local' },
    worst: 'A superar: a pior cobertura',
  },
  census: { title: 'A população até aqui', best: 'Melhor', mean: 'Média', worst: 'Pior' },
});
