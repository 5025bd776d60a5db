import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { IconButton } from '../controls/IconButton';
import { useText } from '../text';

interface Props {
  isWhole: boolean;
  isDeepest?: boolean;
  onZoom: (factor: number) => void;
  onFit: () => void;
}

export function ZoomButtons({ isWhole, isDeepest, onZoom, onFit }: Props) {
  const { matrix } = useText().pictures;
  return (
    <div className="zoom">
      <IconButton icon={ZoomIn} label={matrix.zoomIn} disabled={isDeepest} onClick={() => onZoom(2)} />
      <IconButton icon={ZoomOut} label={matrix.zoomOut} disabled={isWhole} onClick={() => onZoom(0.5)} />
      <IconButton icon={Maximize} label={matrix.fit} disabled={isWhole} onClick={onFit} />
    </div>
  );
}
