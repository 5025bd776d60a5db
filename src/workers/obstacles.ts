/** What a server or a browser can put in the way of the work. Only an error's message crosses from a worker, so that names it. */
export const OBSTACLES = {
  workers: 'Web Workers are blocked',
  webAssembly: 'WebAssembly is blocked',
  highsFile: 'highs.wasm was not loaded',
};

export type Obstacle = keyof typeof OBSTACLES;

export const obstacleOf = (message: string | undefined) =>
  (Object.keys(OBSTACLES) as Obstacle[]).find((obstacle) => OBSTACLES[obstacle] === message);
