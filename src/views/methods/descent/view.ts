import type { MethodView } from '../method-view';
import { deferred } from '../../deferred';

const BetweenScans = deferred('BetweenScans');
const ScanPanel = deferred('ScanPanel');

export const descent: MethodView = {
  picture: { name: ({ methods }) => methods.descent.scan.name, Picture: ScanPanel, Between: BetweenScans },
};
