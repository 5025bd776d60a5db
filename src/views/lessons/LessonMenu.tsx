import { useState } from 'react';
import { Dropdown } from '../controls/Dropdown';
import { useLab } from '../lab';
import { useText } from '../text';
import { deferred } from '../deferred';

const LessonEditor = deferred('LessonEditor');
const LessonList = deferred('LessonList');

/** It reopens at the lesson that is being edited, since the user has to close it to reach the next moment. */
export function LessonMenu() {
  const { lessons } = useText();
  const [editedId, edit] = useState<string>();
  const edited = useLab().work.lessons.useStore((state) => state.lessons.find(({ id }) => id === editedId));
  return (
    <Dropdown title={lessons.title} placement="bottom end">
      {(close) => (
        <div className="lessons">
          {edited ? (
            <LessonEditor lesson={edited} close={close} onBack={() => edit(undefined)} />
          ) : (
            <LessonList close={close} edit={edit} />
          )}
        </div>
      )}
    </Dropdown>
  );
}
