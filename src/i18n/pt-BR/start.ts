import { OLDEST_BROWSERS } from '../../core/browsers.ts';
import type { StartWords } from '../en/start.ts';

const { chrome, firefox, safari } = OLDEST_BROWSERS;

export const start: StartWords = {
  waiting:
    "A página ainda está carregando. Se esta mensagem continuar, recarregue a página. Se não resolver, os scripts podem estar ausentes ou bloqueados: a Content-Security-Policy do servidor deve permitir script-src 'self' (ou 'unsafe-inline', no caso de setcover-lab.html).",
  failed: 'Não foi possível iniciar o Set Cover Lab.',
  causes: {
    feature: 'Este navegador não tem um recurso de que a página precisa. Atualize o navegador ou use outro.',
    syntax:
      'Este navegador não conseguiu ler o código da página. Atualize o navegador ou use outro. Se ele já estiver atualizado, os arquivos da página podem estar danificados: obtenha uma nova cópia.',
    disk: 'Este navegador não executa o index.html direto do disco. Abra o setcover-lab.html, que tem tudo em um só arquivo, ou coloque esta pasta em um servidor web.',
    script:
      'O script da página está ausente, incompleto ou bloqueado. Verifique sua conexão e recarregue a página. Se não resolver, obtenha uma nova cópia ou peça ao administrador do site que verifique se todos os arquivos estão no servidor.',
    style:
      "A folha de estilos da página está ausente ou bloqueada. Recarregue a página. Se não resolver, peça ao administrador do site que verifique se todos os arquivos estão no servidor e se a Content-Security-Policy permite style-src 'self' 'unsafe-inline'.",
    error:
      'Ocorreu um erro ao abrir a página. Recarregue-a. Se não resolver, apague do endereço tudo o que vem depois de #, ou abra a página em uma janela anônima.',
  },
  browsers: `Navegadores compatíveis: Chrome ou Edge ${chrome}, Firefox ${firefox}, Safari ${safari} e versões mais novas.`,
  detail: 'Detalhes técnicos:',
};
