import { DiggPaginator } from 'changelist';
import { DynamicAdapter } from '../adapter';

export default async function Page({ searchParams }: { searchParams: Promise<{ page?: string }> }) {
  return (
    <DynamicAdapter>
      <h1>The server read page {(await searchParams).page ?? 1}</h1>
      <DiggPaginator count={30} perPage={10} param="page" />
    </DynamicAdapter>
  );
}
