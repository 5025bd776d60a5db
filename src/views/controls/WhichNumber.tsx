import { useText } from '../text';

interface Props {
  typed: string;
  /** The readings that the field would accept. */
  readings: string[];
  onChoose: (reading: string) => void;
}

/** Asks whether the mark in a typed number is for thousands or for decimals. */
export function WhichNumber({ typed, readings, onChoose }: Props) {
  const { settings, numbers } = useText();
  const nameOf = (value: number) =>
    Number.isInteger(value)
      ? numbers.bare(value)
      : settings.about(numbers.bare(value), numbers.bare(Math.round(value)));
  return (
    <>
      {settings.whichNumber(typed.trim())}{' '}
      {readings.map((reading) => (
        <button key={reading} type="button" className="small" onClick={() => onChoose(reading)}>
          {nameOf(Number(reading))}
        </button>
      ))}
    </>
  );
}
