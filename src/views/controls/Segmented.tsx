import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';

interface Props<Key extends string> {
  label: string;
  options: Record<Key, string>;
  value?: Key;
  onChange: (value: Key) => void;
}

export function Segmented<Key extends string>({ label, options, value, onChange }: Props<Key>) {
  return (
    <ToggleButtonGroup
      className="segmented"
      aria-label={label}
      disallowEmptySelection
      selectedKeys={value ? [value] : []}
      onSelectionChange={([key]) => onChange(key as Key)}
    >
      {Object.entries<string>(options).map(([key, name]) => (
        <ToggleButton key={key} id={key}>
          {name}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}
