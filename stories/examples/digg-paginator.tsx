import { DiggPaginator } from 'changelist';
import 'changelist/styles.css';
import { useState } from 'react';

export function Example() {
  const [page, setPage] = useState(50);
  return <DiggPaginator count={950} perPage={10} page={page} onPageChange={setPage} />;
}
