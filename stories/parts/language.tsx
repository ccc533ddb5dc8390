import { ChangelistProvider } from 'changelist';
import ar from 'changelist/locales/ar';
import de from 'changelist/locales/de';
import es from 'changelist/locales/es';
import fr from 'changelist/locales/fr';
import ja from 'changelist/locales/ja';
import { createContext, useContext, type ReactNode } from 'react';

const LOCALES = { de, es, fr, ja, ar };

type Tag = keyof typeof LOCALES | 'en';

const Chosen = createContext<Tag>('en');

/** The toolbar's language. In English there is no provider, since no component needs one. */
export function Language({ tag, children }: { tag: Tag; children: ReactNode }) {
  if (tag === 'en') return children;
  return (
    <Chosen.Provider value={tag}>
      <ChangelistProvider locale={tag} messages={LOCALES[tag]}>
        {children}
      </ChangelistProvider>
    </Chosen.Provider>
  );
}

/** The options that put `describe` in that language. */
export function useSentenceLanguage() {
  const locale = useContext(Chosen);
  return locale === 'en' ? {} : { locale, messages: LOCALES[locale].rules };
}
