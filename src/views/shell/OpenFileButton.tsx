import { Button, FileTrigger } from 'react-aria-components';
import { useLab } from '../lab';
import { useText } from '../text';

export function OpenFileButton() {
  const { shell } = useText();
  const { openFiles } = useLab().loading;
  return (
    <FileTrigger allowsMultiple onSelect={(files) => files?.length && void openFiles([...files])}>
      <Button>{shell.openFile}</Button>
    </FileTrigger>
  );
}
