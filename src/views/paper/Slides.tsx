import { useText } from '../text';
import { Pages } from './Pages';

export function Slides({ onClose }: { onClose: () => void }) {
  const { paper } = useText();
  return (
    <Pages title={paper.slides.name} size="slide" onClose={onClose}>
      <div className="sheet">1</div>
      <div className="sheet">2</div>
    </Pages>
  );
}
