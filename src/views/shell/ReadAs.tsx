import type { Rereading } from '../../state/notices';
import { useText } from '../text';

/** A button for each other format of a file, with a preview if there is one. */
export function ReadAs({ formats, previews = [], readAs }: Rereading) {
  const { shell, files } = useText();
  const buttons = formats.map((format) => (
    <button key={format} className="small" onClick={() => readAs(format)}>
      {shell.instances.readAs(files.formats[format])}
    </button>
  ));
  if (previews.length === 0) return buttons;
  return (
    <div className="readings">
      {formats.map((format, index) => {
        const preview = previews.find((offered) => offered.format === format);
        return (
          <div key={format} role="group" aria-label={files.formats[format]}>
            {buttons[index]}
            {preview && <b>{files.preview.size(preview)}</b>}
            {preview?.lines.map((line) => (
              <span key={line.name} className="truncated">
                {files.preview.line(line)}
              </span>
            ))}
          </div>
        );
      })}
    </div>
  );
}
