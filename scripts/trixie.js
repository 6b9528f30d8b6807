// A second Debian in a folder, for the tests that need newer servers than the machine's own.
import { createHash } from 'node:crypto'

export const TRIXIE_PACKAGES = [
  ...['git', 'ruby-rails', 'ruby-rails-propshaft', 'ruby-sqlite3', 'ruby-minitest'],
  ...['php-cli', 'php-mbstring', 'php-xml', 'php-twig', 'php-sqlite3', 'php-doctrine-orm', 'php-laravel-framework'],
  ...['form', 'twig-bridge', 'translation', 'validator', 'framework-bundle', 'twig-bundle'].map(
    (name) => `php-symfony-${name}`,
  ),
]

/** Named after its packages, so that a change to the list makes a new one. */
export const TRIXIE_ROOT = `/var/cache/cocooned-ts/trixie-${createHash('sha256').update(`${TRIXIE_PACKAGES}`).digest('hex').slice(0, 8)}`

/** The words to put before a command, to run it in there. It sees only the files under TRIXIE_ROOT. */
export const IN_TRIXIE = [
  ...(process.getuid?.() === 0 ? [] : ['unshare', '--map-root-user']),
  ...['/usr/sbin/chroot', TRIXIE_ROOT],
]
