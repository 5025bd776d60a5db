import { writeWorkspace } from '../../state/storage/workspace';
import { download } from '../download';
import { useLab } from '../lab';
import { useText } from '../text';

export function SaveWorkspaceButton() {
  const { saving } = useText();
  const { pool, work, notices } = useLab();
  function save(): void {
    writeWorkspace(pool, work.snapshot()).then(
      (text) => download('setcover-lab-workspace.json', text),
      (error: unknown) => notices.fail(error, save),
    );
  }
  return <button onClick={save}>{saving.saveWorkspace}</button>;
}
