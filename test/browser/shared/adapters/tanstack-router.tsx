import { useLocation, useRouter } from '@tanstack/react-router';
import { ChangelistProvider, type Router } from 'changelist/provider';
import type { PropsWithChildren } from 'react';

export function Adapter({ children }: PropsWithChildren) {
  const { history, navigate } = useRouter();
  const router: Router = {
    url: useLocation().href,
    navigate: (href, { replace }) => (replace ? history.replace(href) : history.push(href)),
    navigateInPlace: (href, { replace }) => navigate({ href, replace, resetScroll: false }),
  };
  return <ChangelistProvider router={router}>{children}</ChangelistProvider>;
}
