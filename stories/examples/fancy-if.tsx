import { FancyIf } from 'changelist';
import 'changelist/styles.css';

const user = { id: 7 };
const post = { author: user, locked: false };

export function Example() {
  return (
    <FancyIf test="and not post.locked eq post.author user" context={{ post, user }} fallback="Read only">
      <button>Edit</button>
    </FancyIf>
  );
}
