import { Pages } from '../paper/Pages';
import { useText } from '../text';

export function Worksheet({ onClose }: { onClose: () => void }) {
  const { paper } = useText();
  return (
    <Pages title={paper.worksheet.name} size="a4" onClose={onClose}>
      <div className="sheet">1</div>
      <div className="sheet">2</div>
    </Pages>
  );
}
