import { Growable } from '../core/growable';
import { firstIndex } from '../core/numbers';

/** A run's solving time, read at some of its episodes. Between two readings it is taken to pass evenly. */
export class Clock {
  private readonly episodes = new Growable(Int32Array);
  private readonly seconds = new Growable(Float64Array);

  /** In order of episode. */
  note(episode: number, seconds: number): void {
    this.episodes.push(episode);
    this.seconds.push(seconds);
  }

  /** By the end of that episode. */
  secondsAt(episode: number): number {
    const { length, data: episodes } = this.episodes;
    const { data: seconds } = this.seconds;
    const next = firstIndex(length, (index) => episodes[index] >= episode);
    if (episode < 0 || length === 0) return 0;
    if (next === length) return seconds[length - 1];
    if (episodes[next] === episode) return seconds[next];
    const share = (episode - episodes[next - 1]) / (episodes[next] - episodes[next - 1]);
    return seconds[next - 1] + share * (seconds[next] - seconds[next - 1]);
  }
}
