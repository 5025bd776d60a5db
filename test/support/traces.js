import { indices } from '../../src/core/numbers';
import { RandomStream } from '../../src/core/random';

/** The logs of a made-up program: for each instance, given as a name and its best cost, two methods with several seeds. */
export function madeUpTraces(instances, seeds, lines = 12) {
  const random = new RandomStream(27);
  return instances.flatMap(([instance, best]) =>
    ['LS1', 'LS2'].flatMap((method, rank) =>
      indices(seeds).map((seed) => {
        const [pace, last] = [
          0.3 + random.fraction() * (1 + rank),
          best * (1 + 0.04 * random.fraction() ** (3 - 2 * rank)),
        ];
        const content = indices(lines)
          .map(
            (line) =>
              `${((pace * (line + 1) ** 1.3) / lines).toFixed(3)}, ${Math.round(last * (1 + 0.3 * (1 - (line + 1) / lines) ** 2))}\n`,
          )
          .join('');
        return { name: `${instance}_${method}_30.0_${seed + 1}.trace`, content };
      }),
    ),
  );
}
