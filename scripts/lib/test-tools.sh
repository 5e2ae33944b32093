# shellcheck shell=bash disable=SC2154
# What the tests need beside the .NET SDK. Source it after common.sh.

have_browser() { [[ -n ${CHROMIUM:-} ]] || have chromium-headless-shell || have chromium || have chromium-browser || have google-chrome; }

install_test_tools() {
  local missing=()
  # The tests run faster in the headless shell, which not every distribution packages.
  have_browser || install_packages chromium-headless-shell fonts-dejavu-core || missing+=(chromium fonts-dejavu-core)
  python_with pika >/dev/null || missing+=(python3-pika)
  python_with aiosmtpd >/dev/null || missing+=(python3-aiosmtpd)
  have pgbouncer || [[ -x /usr/sbin/pgbouncer ]] || missing+=(pgbouncer)
  have pg_dump || missing+=(postgresql-client)
  have openssl || missing+=(openssl)
  if ((${#missing[@]} > 0)); then install_packages "${missing[@]}"; fi
  "$root/scripts/servers" install
}
