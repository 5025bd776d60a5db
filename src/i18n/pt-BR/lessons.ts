import type { Messages } from '../en';

export const lessons: Messages['lessons'] = {
  title: 'Lições',
  lesson: 'Lição',
  back: 'Voltar',
  next: 'Avançar',
  finish: 'Concluir',
  leave: 'Sair da lição',
  movedOn: 'A página não mostra mais o momento que este slide descreve.',
  restore: 'Mostrar de novo',
  all: {
    greedy: {
      title: 'Por que o guloso falha',
      captions: [
        'Cada posto tem um custo, e atende os bairros dentro de seu círculo. O guloso escolhe o menor custo por bairro novo: Alba, a 2,25.',
        'Após três escolhas baratas, os bairros restantes estão espalhados. Nenhum posto atende mais que dois deles, e o custo por bairro salta para 6,00.',
        'O guloso nunca volta atrás. Termina em 49, tendo pago duas vezes por cada bairro marcado com 2×.',
        'O ótimo custa 37 e dispensa Alba, a primeira escolha do guloso. O que é mais barato agora pode não combinar com o que falta depois.',
        'Pode ser bem pior. Aqui o guloso paga 7.381 por dez linhas avulsas, quando uma só coluna cobre todas por 2.521: um fator que cresce como ln n.',
      ],
    },
    fool: {
      title: 'Construa uma cidade que engane o guloso',
      captions: [
        'Alba e Bora atendem dois bairros cada, por 4. Cruz, no meio, custa 5. O guloso o dispensa e paga 8, que é o ótimo.',
        'Agora Cruz custa 3, e parece barato. O guloso o escolhe primeiro, e ainda precisa dos outros dois para as pontas: 11, onde 8 bastariam.',
        'Sua vez. Arraste lugares, inclua outros, mude custos e raios, até o guloso pagar 50% a mais. Chega a 100%? Sua cidade fica na lista de instâncias.',
      ],
    },
    removal: {
      title: 'Uma remoção de D colunas',
      captions: [
        'A busca local desfaz parte da cobertura e a repara. Primeiro sorteia quantos postos remover, D = 4, e quanto cada substituto pode custar, E = 33.',
        'Os postos saem um a um, ao acaso. Os bairros que perdem seu último posto são destacados, e o custo cai.',
        'Sem os quatro o custo é só 14, mas isso não é cobertura: há 8 bairros descobertos.',
        'O guloso cobre esses bairros de novo. Como parte de outra situação, encontra um posto novo: Kira.',
        'Kira também atende os dois bairros de Cruz. Assim Cruz fica redundante e é descartado, economizando 6.',
        'O resultado, 41, supera 49 e é aceito; um mais caro seria desfeito. Clique em Executar para ver as próximas tentativas.',
      ],
    },
    hand: {
      title: 'Vença o guloso à mão',
      captions: [
        'A cobertura do guloso custa 49. Quais postos você removeria para o reparo achar algo mais barato? Experimente, ou avance para ver uma resposta.',
        'Remova Hera e Eden, economizando 14. Cada um era o único posto de um bairro, então há 2 bairros descobertos.',
        'O reparo inclui Kira, que atende os dois por 12. O guloso nunca escolheu Kira, pois sempre havia outro posto mais barato por bairro.',
        'Kira também torna Cruz redundante. O resultado, 41, supera 49.',
        'Agora a mesma remoção com o teto E = 11. Kira tem o menor custo por bairro, mas custa 12, e fica de fora. O reparo tem de incluir Eden.',
        'O resultado é 49 de novo. Um teto baixo poupa trabalho, mas pode esconder a melhora. Por isso a busca sorteia E acima do maior custo da cobertura.',
        'Aqui estão todas as jogadas sem teto: 22 de 63 são mais baratas. Aponte uma marca para ver seus postos, e clique para vê-la. Você chega ao ótimo?',
      ],
    },
    size: {
      title: 'O tamanho de D',
      captions: [
        'Os dois lados partem da mesma cobertura gulosa, de 576,46. A esquerda remove 1 coluna por iteração; a direita, 5.',
        'Após 300 iterações a esquerda não melhorou nenhuma vez: o reparo costuma repor a própria coluna removida. A direita caiu para 499,91.',
        'Agora a esquerda remove todas as colunas. O reparo só repete a construção gulosa, e ela fica em 576,46. Remover demais é tão inútil quanto remover de menos.',
        'Aqui estão as 511 jogadas a partir dessa cobertura. Com D = 1, 2 ou 9, nenhuma é mais barata. No meio, muitas são: com D = 5, 40 de 126.',
        'Nenhum tamanho serve a toda instância, por isso o método sorteia D a cada vez, de 20% a 70% da cobertura. Aqui isso também chega a 499,91.',
      ],
    },
    restart: {
      title: 'Por que reiniciar',
      captions: [
        'Esta busca parte de uma cobertura de custo 44. Após 100 iterações continua em 44, embora o ótimo seja 37. Foi só azar?',
        'Não: nenhuma das 31 jogadas a partir desta cobertura é mais barata. É um ótimo local, e mais iterações não adiantam.',
        'Um reinício abandona essa cobertura e constrói outra, com funções sorteadas. Ela custa 60, o que é pior, mas tem outros vizinhos.',
        'Dali a busca cai para 44 de novo. Um reinício só não é garantia, por isso a busca faz vários.',
        'O terceiro reinício começa em 43, e um só movimento dá 37. O resultado da execução é a melhor cobertura de todos os reinícios.',
      ],
    },
    rules: {
      title: 'First contra best improvement',
      captions: [
        'Os dois termos têm dois sentidos. No curso, escolhem entre postos empatados. Cruz e Kira empatam em 3,00: first escolhe o que vem antes, e best o de mais bairros novos.',
        'Mas na regra do curso só empates exatos dão opção, e com custos em centavos eles são raros. Aqui nenhuma de 447 escolhas tem um: os lados são idênticos.',
        'Admitindo candidatas até 10% acima do menor valor, as regras diferem em 135 escolhas. “Best” só é melhor em cada passo: aqui termina em 526,77, e first em 510,27.',
        'Nos livros, escolhem entre vizinhos, que são coberturas inteiras. Este remove Alba e repara com Gaia, por 45. A cobertura tem 6 vizinhos assim.',
        'Como 45 supera 49, first improvement se move logo, e nunca testa os outros cinco. Best improvement apenas o anota.',
        'Best testa os 6, e então vai a 41. É um movimento melhor, mas com o mesmo trabalho first já fez 2 movimentos, e está em 37.',
        'De um início ao acaso, first precisa de 348 vizinhos e best de 1.351, para quase o mesmo custo. Clique em Corrida para ver.',
      ],
    },
    convergence: {
      title: 'Convergência prematura',
      captions: [
        'Um algoritmo genético começa com 12 coberturas, uma por faixa na figura abaixo. Têm só 25% de semelhança, e a melhor custa 1.117,98.',
        'Após 2.000 filhos formaram-se listras: as coberturas têm 88% de semelhança. A média caiu, mas a melhor ainda custa 1.117,98.',
        'Pais quase iguais só transmitem o que a população já tem. Este filho é recusado por ser uma cópia: a execução convergiu cedo demais.',
        'A busca local traz colunas que nenhum dos pais tem. Das mesmas 12 coberturas, o lado direito chega a 1.036,75.',
        'Uma população maior também ajuda: 100 coberturas guardam mais colunas boas, e demoram a se igualar. Sem busca local, chegam a 1.040,82.',
      ],
    },
    gap: {
      title: 'Contra o que se mede o GAP',
      captions: [
        'O GAP é quanto um custo passa de uma referência, em porcentagem dela. Contra o ótimo provado, os 49 do guloso têm GAP de 32,43%.',
        'Numa instância nova o ótimo é desconhecido, e a referência é um limite inferior. Este GAP de 40,91% exagera o erro: o próprio limite fica abaixo do ótimo.',
        'Suponha que um relatório desse 600 como melhor conhecido. Contra ele, a mesma cobertura tem GAP de −3,92%. Pode ser negativo: o melhor conhecido nem sempre é ótimo.',
        'A busca encontra 499,91, então o guloso erra de fato uns 15%. Uma cobertura, três GAPs: diga sempre contra o que você mediu.',
      ],
    },
  },
};
