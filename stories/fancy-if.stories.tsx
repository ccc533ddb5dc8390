import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChangelistProvider, FancyIf, useCondition, type Permissions } from 'changelist';
import { createConditions } from 'changelist/core';
import { useState } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import { films, FILMS_CREDIT } from './data/films';
import { Rows, Screen } from './parts/screen';

const meta = { title: 'App/FancyIf', component: FancyIf, args: { test: 'user' } } satisfies Meta<
  typeof FancyIf
>;

export default meta;
type Story = StoryObj<typeof meta>;

const ROLES = { author: 'The author', moderator: 'The drama moderator', visitor: 'A visitor' };
type User = { id: string } | null;

const posts = [
  { title: 'Casablanca', author: 'author', locked: false },
  { title: 'The Matrix', author: 'author', locked: false },
  { title: 'Fight Club', author: 'author', locked: true },
  { title: 'Toy Story', author: null, locked: false },
].map((post) => ({ ...post, forum: { id: films.find((film) => film.title === post.title)!.genre } }));
type Post = (typeof posts)[number];

const columns = {
  Thread: ({ title, forum, locked, author }: Post) => (
    <>
      {title}
      <p className="credit">
        {forum.id} · {locked ? 'locked' : author ? 'open' : 'no author'}
      </p>
    </>
  ),
};

const moderates = (user: User, permission: string, forum: unknown) =>
  user?.id === 'moderator' && permission === 'forum.moderate' && (forum as Post['forum']).id === 'Drama';

function SignIn({ user, onChange }: { user: User; onChange(user: User): void }) {
  return (
    <label className="toolbar">
      View as
      <select
        className="field"
        value={user?.id ?? 'visitor'}
        onChange={({ target }) => onChange(target.value === 'visitor' ? null : { id: target.value })}
      >
        {Object.entries(ROLES).map(([id, label]) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

const editable = (root: HTMLElement) =>
  within(root)
    .queryAllByRole('button', { name: 'Edit' })
    .map((button) => button.closest('tr')!.cells[0]!.firstChild!.textContent);

/** A moderator edits anything in their forum, and an author their own post until it is locked. A visitor does not own the post with no author. */
export const RowLevel: Story = {
  render: function Forum() {
    const [user, setUser] = useState<User>({ id: 'author' });
    const edit = (post: Post) => (
      <FancyIf
        test={'or "forum.moderate" post.forum ( and not post.locked eq post.author user )'}
        context={{ post, user }}
        fallback={<span className="credit">Read only</span>}
      >
        <button className="button">Edit</button>
      </FancyIf>
    );
    return (
      <ChangelistProvider permissions={{ has: (permission, object) => moderates(user, permission, object) }}>
        <Screen title="Film forum" credit={FILMS_CREDIT}>
          <SignIn user={user} onChange={setUser} />
          <Rows caption="Threads" rows={posts} columns={{ ...columns, Actions: edit }} />
        </Screen>
      </ChangelistProvider>
    );
  },
  async play({ canvas, canvasElement, userEvent }) {
    await expect(editable(canvasElement)).toEqual(['Casablanca', 'The Matrix']);
    await userEvent.selectOptions(canvas.getByLabelText('View as'), 'visitor');
    await expect(editable(canvasElement)).toEqual([]);
    await userEvent.selectOptions(canvas.getByLabelText('View as'), 'moderator');
    await expect(editable(canvasElement)).toEqual(['Casablanca', 'Fight Club']);
  },
};

const { or, and, not, eq, can } = createConditions<{ post: Post; user: User }>();
const mayEdit = or(and(not('post.locked'), eq('post.author', 'user')), can('forum.moderate', 'post.forum'));

function EditButton({ post, user }: { post: Post; user: User }) {
  const { holds, status } = useCondition(mayEdit, { post, user });
  if (holds) return <button className="button">Edit</button>;
  return <span className="credit">{status === 'pending' ? 'Checking…' : 'Read only'}</span>;
}

/** Typed functions, the hook, and permissions that take a while. The values come first, so an author's open post asks nothing. */
export const Fetched: Story = {
  render: function Forum() {
    const [user, setUser] = useState<User>({ id: 'moderator' });
    const permissions: Permissions = {
      user: user?.id ?? null,
      async fetch(permission, object) {
        await new Promise((resolve) => setTimeout(resolve, 400));
        return moderates(user, permission, object);
      },
    };
    return (
      <ChangelistProvider permissions={permissions}>
        <Screen title="Film forum" credit={FILMS_CREDIT}>
          <SignIn user={user} onChange={setUser} />
          <Rows
            caption="Threads"
            rows={posts}
            columns={{ ...columns, Actions: (post) => <EditButton post={post} user={user} /> }}
          />
        </Screen>
      </ChangelistProvider>
    );
  },
  async play({ canvas, canvasElement, userEvent }) {
    const settled = () =>
      waitFor(() => expect(canvas.queryAllByText('Checking…')).toEqual([]), { timeout: 5000 });
    await settled();
    await expect(editable(canvasElement)).toEqual(['Casablanca', 'Fight Club']);
    await userEvent.selectOptions(canvas.getByLabelText('View as'), 'author');
    // At once, and with nothing left of the moderator's answers.
    await expect(editable(canvasElement)).toEqual(['Casablanca', 'The Matrix']);
    await settled();
    await expect(editable(canvasElement)).toEqual(['Casablanca', 'The Matrix']);
  },
};
