import type { Messages } from '../en';
import { numbers } from './numbers';

export const paper: Messages['paper'] = {
  export: 'Exportar',
  slides: { name: 'Slides', help: 'Uma página 16:9 por passo. Cada figura pode ser salva em SVG ou PNG.' },
  worksheet: { name: 'Folha de exercícios', help: 'Um exercício para cada estudante, e o gabarito.' },
  tables: {
    name: 'Imprimir os resultados',
    help: 'Todas as tabelas e gráficos. Cada um também tem seus arquivos, ao lado do título.',
  },
  scopes: {
    label: 'Slides de',
    lesson: 'A lição',
    steps: 'Passo a passo',
    difference: 'Uma diferença',
    screen: 'Esta tela',
  },
  byPhase: 'São muitos passos, então cada fase mostra só o primeiro e o último.',
  place: (slide, slides, step) =>
    `${step ? `passo ${numbers.whole(step)} · ` : ''}slide ${slide} de ${slides}`,
  print: 'Imprimir',
  printHelp: 'Para gerar um PDF, escolha “Salvar como PDF” na janela de impressão.',
};
