'use client';
import { ChangelistProvider, type Router } from 'changelist';
import Link from 'next/link';
import { usePathname, useRouter, useSearchParams } from 'next/navigation';
import type { PropsWithChildren } from 'react';

// As the manual of 0.1.0 had it.
export function Adapter({ children }: PropsWithChildren) {
  const next = useRouter();
  const url = `${usePathname()}?${useSearchParams()}`;
  const navigate: Router['navigate'] = (href, { replace }) =>
    replace ? next.replace(href, { scroll: false }) : next.push(href);
  return <ChangelistProvider router={{ url, navigate, Link }}>{children}</ChangelistProvider>;
}
