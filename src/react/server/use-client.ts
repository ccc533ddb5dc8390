import { QueryClient, QueryClientContext } from '@tanstack/react-query';
import { useContext, useEffect, useState } from 'react';

let pageClient: QueryClient | undefined;

/** On a server each component has its own, so that no request sees another's data. */
const privateClient = (): QueryClient =>
  typeof document === 'undefined' ? new QueryClient() : (pageClient ??= new QueryClient());

/** The app's QueryClient, or else one that the page's components share. */
export function useClient(): QueryClient {
  const provided = useContext(QueryClientContext);
  const [own] = useState(privateClient);
  useEffect(() => {
    if (provided) return;
    // As a provider would, so that it hears of focus and of the network coming back.
    own.mount();
    return () => own.unmount();
  }, [provided, own]);
  return provided ?? own;
}
