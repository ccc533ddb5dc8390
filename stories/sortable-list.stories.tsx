import type { Meta, StoryObj } from '@storybook/react-vite';
import { SortableList, useResourceList } from 'changelist';
import { createResource } from 'changelist/core';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { films, FILMS_CREDIT } from './data/films';
import { Screen } from './parts/screen';

const favourites = films
  .filter((film) => (film.votes ?? 0) > 100_000)
  .sort((a, b) => b.rating! - a.rating!)
  .slice(0, 6)
  .map(({ id, title, director, released }, position) => ({ id, title, director, released, position }));

type Favourite = (typeof favourites)[number];

const meta = {
  title: 'Records/SortableList',
  component: SortableList<Favourite>,
  args: { 'aria-label': 'Favourite films', style: { maxWidth: '36rem' } },
  decorators: (Story) => (
    <Screen title="Favourite films" credit={FILMS_CREDIT}>
      <Story />
    </Screen>
  ),
} satisfies Meta<typeof SortableList<Favourite>>;

export default meta;
type Story = StoryObj<typeof meta>;
type Context = Parameters<NonNullable<Story['play']>>[0];

async function moveByKeys({ canvas, userEvent }: Context, { title }: Favourite, keys: string) {
  const handle = await canvas.findByRole('button', { name: `Move ${title}` }, { timeout: 5000 });
  handle.focus();
  await userEvent.keyboard('{Enter}');
  await waitFor(() => expect(handle).toHaveAttribute('aria-pressed', 'true'), { timeout: 10_000 });
  await userEvent.keyboard(`${keys}{Enter}`);
}

const expectAt = ({ canvas }: Context, index: number, { title }: Favourite) =>
  expect(canvas.getAllByRole('listitem')[index]).toHaveTextContent(title!);

/** Drag a handle, click it and then the new place, or press Enter on it and use the arrow keys. */
export const Films: Story = {
  args: { defaultValue: favourites },
  async play(context) {
    await moveByKeys(context, favourites[0]!, '{ArrowDown}{ArrowDown}');
    await expectAt(context, 2, favourites[0]!);
    await expect(context.canvas.getByRole('status')).toHaveTextContent('Dropped at position 3 of 6.');
  },
};

/** An item's template gets its place, and can move it. */
export const OwnButtons: Story = {
  render: (args) => (
    <SortableList {...args} defaultValue={favourites}>
      {(film, { index, move }) => (
        <div className="toolbar" style={{ flexWrap: 'nowrap' }}>
          <div style={{ flex: 1 }}>
            <strong>
              {index + 1}. {film.title}
            </strong>
            <p className="credit">{[film.director, film.released.slice(0, 4)].filter(Boolean).join(', ')}</p>
          </div>
          <button className="button" aria-label={`To top: ${film.title}`} onClick={() => move('top')}>
            To top
          </button>
        </div>
      )}
    </SortableList>
  ),
  async play(context) {
    const button = context.canvas.getByRole('button', { name: `To top: ${favourites[3]!.title}` });
    await context.userEvent.click(button);
    await expectAt(context, 0, favourites[3]!);
    await expect(button).toHaveFocus();
  },
};

/** A slow server inside the page. */
function createServer() {
  const rows = structuredClone(favourites);
  let isLocked = false;
  const resource = createResource<Favourite>({
    url: '/api/favourites/',
    key: `favourites ${Math.random()}`,
    async fetch(url, { method, body }) {
      await new Promise((resolve) => setTimeout(resolve, 200));
      if (method === 'GET') return Response.json(rows);
      if (isLocked) return Response.json({ detail: 'The list is locked.' }, { status: 403 });
      const row = rows.find(({ id }) => url.endsWith(`/${id}/`))!;
      return Response.json(Object.assign(row, JSON.parse(body as string)));
    },
  });
  return { resource, lock: (value: boolean) => (isLocked = value) };
}

/** A move shows at once and is saved behind it. Where the server refuses, the list goes back and says why. */
export const Saved: Story = {
  render: function Saved(args) {
    const [{ resource, lock }] = useState(createServer);
    const { data } = useResourceList(resource);
    return (
      <>
        <label className="toolbar">
          <input type="checkbox" role="switch" onChange={(event) => lock(event.target.checked)} />
          The server refuses changes
        </label>
        {data && <SortableList {...args} value={data.rows} resource={resource} />}
      </>
    );
  },
  async play(context) {
    const { canvas, userEvent } = context;
    await moveByKeys(context, favourites[1]!, '{Home}');
    await expectAt(context, 0, favourites[1]!);
    await canvas.findByText('Order saved.', {}, { timeout: 5000 });
    await userEvent.click(canvas.getByRole('switch'));
    await moveByKeys(context, favourites[5]!, '{Home}');
    await expect(await canvas.findByRole('alert', {}, { timeout: 5000 })).toHaveTextContent(
      'The list is locked.',
    );
    await expectAt(context, 0, favourites[1]!);
  },
};
