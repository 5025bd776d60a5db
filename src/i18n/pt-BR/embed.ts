import type { Messages } from '../en';

export const embed: Messages['embed'] = {
  fullPage: 'Página completa',
  fullPageHelp: 'Abre o Set Cover Lab em uma nova aba, neste passo',
  backTo: (mode) => `Voltar a “${mode}”`,
  experiment: 'Este link é de um experimento, que só é executado na página completa.',
  needsFile: 'Vá para a página completa e abra o arquivo lá.',
  faults: {
    damaged: 'Ele está danificado ou incompleto. Avise quem fez esta página.',
    newer: 'Ele vem de uma versão mais nova do Set Cover Lab. Avise quem fez esta página.',
    tooLarge: 'Sua lição é grande demais. Avise quem fez esta página.',
  },
  offer: 'Copiar <iframe> para incorporar',
  code: 'Código para incorporar',
  copied: 'Código copiado. Cole-o no HTML da página do seu curso.',
  notCopied: 'O código está selecionado para você copiar. Cole-o no HTML da página do seu curso.',
  obstacles: {
    experiment: 'Um experimento não pode ser incorporado. Incorpore um passo de uma das outras abas.',
    file: 'Este passo não pode ser incorporado, pois um quadro não tem como pedir o arquivo.',
    list: 'Este passo não pode ser incorporado, pois o quadro ficaria sem a sua lista.',
    disk: 'A página de um curso não pode incorporar um arquivo do seu disco. Ponha o Set Cover Lab em um servidor web e copie o código de lá.',
  },
  limits: {
    thisComputer:
      'O quadro só funciona neste computador. Para a sua turma, ponha o Set Cover Lab em um servidor web e copie o código de lá.',
    plainHttp: 'Uma página de curso em https não mostrará este quadro, pois o endereço dele começa com http.',
  },
};
