import type { Messages } from '../en';
import type { Nouns } from './nouns';

/** The two rules keep their English names, as they do in Brazilian courses. */
const asRule = (word: string) => `[${word[0].toUpperCase()}${word[0]}]${word.slice(1)}`;

export const terms = ({ row, column, o, a }: Nouns): Messages['terms'] => ({
  D: { spelling: 'D', meaning: `D é quant${o}s ${column}s esta iteração remove.` },
  E: {
    spelling: 'E',
    meaning: `E é um teto de custo: o reparo ignora qualquer ${column} que custe mais. Não é um limite para o total.`,
  },
  rho: {
    spelling: 'ρ[₁₂]?',
    meaning: `Dois números sorteados a cada iteração. ρ₁ é a fração d${o}s ${column}s a remover; ρ₂ vezes o maior custo dá o teto de custo.`,
  },
  ratio: {
    spelling: 'c/k',
    meaning: `O custo c de um${a} ${column}, dividido por k, ${o}s ${row}s descobert${o}s que cobriria: o custo por ${row} nov${o}.`,
  },
  price: {
    spelling: '[Pp]reços?',
    meaning: `Cada ${row} recebe um preço. Se nenhum${a} ${column} recebe mais que o seu custo, toda cobertura custa ao menos a soma dos preços.`,
  },
  harmonic: { spelling: 'H(?=\\()', meaning: 'H(n) = 1 + 1/2 + … + 1/n. Cresce como ln n.' },
  alpha: {
    spelling: 'α',
    meaning: `α dá o tamanho da lista do GRASP: só o menor valor em 0, tod${o} ${column} que ajuda em 1.`,
  },
  alike: {
    spelling: '(?<=% de )semelhança',
    meaning: `A chance de um${a} ${column} de uma cobertura estar também em outra, ambas sorteadas da população. Perto de 100%, o cruzamento nada cria de novo.`,
  },
  restart: {
    spelling: '[Rr]einício',
    meaning:
      'Um reinício constrói uma cobertura do zero, em geral com funções sorteadas para que seja outra, e a melhora. O resultado é a melhor de todos os reinícios.',
  },
  gap: {
    spelling: 'GAP',
    meaning: 'O GAP é quanto um custo passa de um custo de referência, em porcentagem dele.',
  },
  bound: {
    spelling: '[Ll]imite inferior',
    meaning: 'Nenhuma cobertura custa menos que o limite inferior. O ótimo pode ficar bem acima dele.',
  },
  seed: {
    spelling: '[Ss]emente',
    meaning: 'A semente fixa todos os sorteios: a mesma semente dá a mesma execução.',
  },
  first: {
    spelling: asRule('first'),
    meaning: `First improvement (primeira melhora) tem dois sentidos. Entre ${column}s empatad${o}s, no reparo do curso: ficar com ${o} que vem antes no arquivo. Entre vizinhos, na descida: ir ao primeiro que for mais barato.`,
  },
  best: {
    spelling: asRule('best'),
    meaning: `Best improvement (melhor melhora) tem dois sentidos. Entre ${column}s empatad${o}s, no reparo do curso: ficar com ${o} de mais ${row}s nov${o}s. Entre vizinhos, na descida: examinar todos e ir ao mais barato.`,
  },
  neighbour: {
    spelling: '[Vv]izinhos?',
    meaning: `Um vizinho é uma cobertura a um movimento de distância: remover d ${column}s, reparar com outr${o}s e descartar o que ficar redundante.`,
  },
});
