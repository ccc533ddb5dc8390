import { ChangelistProvider, type Router, type RouterLinkProps } from 'changelist/provider';
import { forwardRef, type PropsWithChildren } from 'react';
import { Link as RouterLink, useLocation, useNavigate } from 'react-router';

const Link = forwardRef<HTMLAnchorElement, RouterLinkProps>(({ href, ...props }, ref) => (
  <RouterLink ref={ref} to={href} {...props} />
));

export function Adapter({ children }: PropsWithChildren) {
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  const router: Router = {
    url: pathname + search,
    navigate,
    navigateInPlace: (href, { replace }) =>
      navigate(href, { replace, preventScrollReset: true, defaultShouldRevalidate: false }),
    Link,
  };
  return <ChangelistProvider router={router}>{children}</ChangelistProvider>;
}
