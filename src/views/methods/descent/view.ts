import type { MethodView } from '../method-view';
import { BetweenScans, ScanPanel } from './Scan';

export const descent: MethodView = {
  picture: { name: ({ methods }) => methods.descent.scan.name, Picture: ScanPanel, Between: BetweenScans },
};
