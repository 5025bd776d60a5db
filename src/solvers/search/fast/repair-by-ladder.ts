import type { Instance } from '../../../core/instance';
import type { Coverage } from '../../parts/coverage';
import type { Tally } from '../../steps';
import type { RepairRule } from '../candidates';
import { columnOn, ladderOf, nextRung, type Ladder } from './ladder';
import type { Picker } from '../repair';
import { ScanPicker } from './repair-by-scan';
import { CandidateWindow } from './repair-by-window';

/** Scanning beats the ladder once the remaining rungs outnumber the open nonzeros by this factor. */
const RUNGS_PER_OPEN_NONZERO = 32;

/** Speeds up `repairChoice` in ../repair.ts with one pass over the ladder, until a scan is quicker. */
export class LadderPicker implements Picker {
  readonly banned: Uint8Array;
  private readonly scan: ScanPicker;
  private ladder?: Ladder;
  private window?: CandidateWindow;
  /** -1 once the scan has taken over. */
  private rung = -1;
  private cap = 0;

  constructor(
    private readonly instance: Instance,
    private readonly coverage: Coverage,
    private readonly rule: RepairRule,
  ) {
    this.scan = new ScanPicker(instance, coverage, rule);
    this.banned = this.scan.banned;
  }

  admit(cap: number, tally?: Tally): void {
    this.cap = cap;
    this.rung = this.rule.tolerance === 'all' || tally ? -1 : 0;
    if (this.rung < 0) this.scan.admit(cap, tally);
  }

  next(): number {
    if (this.rung < 0) return this.scan.next();
    const rungsLeft = this.instance.columnRows.length - this.rung;
    const isScanQuicker = this.coverage.openNonzeros * RUNGS_PER_OPEN_NONZERO <= rungsLeft;
    const column = isScanQuicker ? -1 : this.rule.tolerance === 0 ? this.climb() : this.slideWindow();
    if (column >= 0) return column;
    this.rung = -1;
    this.scan.admit(this.cap);
    return this.scan.next();
  }

  private slideWindow(): number {
    const window = (this.window ??= new CandidateWindow(
      this.instance,
      this.coverage,
      this.rule,
      this.banned,
    ));
    if (this.rung === 0) window.reset(this.cap);
    const column = window.next();
    this.rung = window.end;
    return column;
  }

  private climb(): number {
    const { instance, banned, cap } = this;
    const { gain } = this.coverage;
    const ladder = (this.ladder ??= ladderOf[this.rule.improvement](instance));
    for (
      let rung = nextRung(ladder, gain, this.rung);
      rung < ladder.length;
      rung = nextRung(ladder, gain, rung + 1)
    ) {
      const column = columnOn(ladder, rung);
      if (instance.costs[column] > cap || banned[column] === 1) continue;
      this.rung = rung + 1;
      return column;
    }
    return -1;
  }
}
