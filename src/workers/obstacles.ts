/** Ways in which a server or browser can block the work. They are messages, since only an error's message is passed from a worker. */
export const OBSTACLES = {
  workers: 'Web Workers are blocked',
  webAssembly: 'WebAssembly is blocked',
  highsFile: 'highs.wasm was not loaded',
  chunk: 'A script of the page was not loaded',
};

export type Obstacle = keyof typeof OBSTACLES;

export const obstacleOf = (message: string | undefined) =>
  (Object.keys(OBSTACLES) as Obstacle[]).find((obstacle) => OBSTACLES[obstacle] === message);
