import type { Reference } from '../../samples/references';
import type { Frame } from '../../trace/frame';
import { runCurveSvg, stepCurveSvg } from '../svg-pictures';
import { useText } from '../text';
import { SavePicture } from './Poster';

type RunCurveArguments = Parameters<typeof runCurveSvg>;

type RunProps = RunCurveArguments[4] & {
  name: string;
  runs: RunCurveArguments[1];
  reach: RunCurveArguments[2];
};

export function SaveRunCurve({ name, runs, reach, ...options }: RunProps) {
  const text = useText();
  return <SavePicture name={name} draw={(size) => runCurveSvg(text, runs, reach, size, options)} />;
}

export function SaveStepCurve({
  name,
  frame,
  reference,
}: {
  name: string;
  frame: Frame;
  reference?: Reference;
}) {
  const text = useText();
  return <SavePicture name={name} draw={(size) => stepCurveSvg(text, frame, size, reference)} />;
}
