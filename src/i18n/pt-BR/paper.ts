import type { Messages } from '../en';

export const paper: Messages['paper'] = {
  export: 'Exportar',
  slides: { name: 'Slides', help: 'Uma página 16:9 por passo. Cada figura pode ser salva em SVG ou PNG.' },
  worksheet: { name: 'Folha de exercícios', help: 'Um exercício para cada estudante, e o gabarito.' },
  print: 'Imprimir',
  printHelp: 'Para gerar um PDF, escolha “Salvar como PDF” na janela de impressão.',
};
