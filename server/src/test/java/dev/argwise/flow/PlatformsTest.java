package dev.argwise.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.host.Presets;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.text.Source;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each script, the commands in question are those with the word HERE. */
class PlatformsTest {
  private static final Libraries LIBRARIES = new Libraries(new Catalog());

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          HERE => gnu macos busybox
          if [ "$(uname)" = Darwin ]; then HERE; fi => macos
          if [ "$(uname)" = Darwin ]; then :; else HERE; fi => gnu
          if [ "$(uname)" = Darwin ]; then :; fi; HERE => gnu macos busybox
          if [ Darwin != "`uname -s`" ]; then HERE; fi => gnu
          if test "x$(uname)" = xFreeBSD; then HERE; fi => freebsd
          if [ "$(uname)" = FreeBSD ]; then :; else HERE; fi => gnu macos busybox
          if [ "$(uname)" = Linux ]; then :; else HERE; fi => macos
          if [ "$(uname)" = Linux -a -f x ]; then :; else HERE; fi => gnu macos busybox
          if [ "$(uname)" = Darwin -o "$(uname)" = NetBSD ]; then HERE; fi => macos
          if [ ! "$(uname)" = Darwin ]; then :; elif x; then HERE; fi => macos
          if [ "$(uname -m)" = arm64 ]; then HERE; fi => gnu macos busybox
          if [ "$(expr substr "$(uname -s)" 1 5)" = Linux ]; then HERE; fi => gnu
          [[ $OSTYPE == darwin* ]] && HERE => macos
          [[ $OSTYPE == darwin* ]] || HERE => gnu
          [[ $OSTYPE == linux-gnu* ]] || HERE => macos
          [[ $OSTYPE == linux-musl ]] && HERE => busybox
          [[ $OSTYPE =~ ^(netbsd|openbsd) ]] && HERE => openbsd netbsd
          [[ $OSTYPE == @(netbsd|openbsd)* ]] && HERE => openbsd netbsd
          [[ ${OSTYPE:0:6} == darwin && -n $x ]] && HERE => macos
          [ "${OSTYPE#darwin}" != "$OSTYPE" ] && HERE => macos
          uname | grep -q Darwin && HERE => macos
          uname -a | grep -iv darwin >/dev/null && HERE => gnu
          uname | grep -q Darwin; if [ $? -eq 0 ]; then HERE; fi => macos
          [ -n "$(uname | grep Darwin)" ] && HERE => macos
          grep -q darwin <<<"$OSTYPE" && HERE => macos
          case $(uname | tr A-Z a-z) in darwin) HERE;; esac => macos
          case $(uname) in [Dd]arwin) :;; *) HERE;; esac => gnu
          case $(uname) in Linux) :;; Darwin) :;; *) HERE;; esac => none
          case $(uname) in *BSD) HERE;; esac => freebsd
          case $(uname) in SunOS|AIX|CYGWIN*) HERE;; esac => none
          case $(uname) in Darwin) :;& FreeBSD) HERE;; esac => macos
          case "$(uname -s)-$(uname -m)" in Darwin-arm64) HERE;; esac => macos
          os=$(uname -s); os=${os,,}; [ "$os" = darwin ] && HERE => macos
          : "${k:=$(uname)}"; [ "$k" = Darwin ] && HERE => macos
          f() { local k="$(uname)"; [ "$k" = Darwin ] && HERE; } => macos
          m=false; case $(uname) in Darwin) m=true;; esac; if $m; then HERE; fi => macos
          m=false; case $(uname) in CYGWIN*) m=true;; esac; if $m; then HERE; fi => none
          [ "$(uname)" = Darwin ] && m=1; if [ -z "$m" ]; then HERE; fi => gnu
          m=0; [ "$(uname)" = Darwin ] && m=1; if ((m)); then HERE; fi => macos
          d() { case $OSTYPE in darwin*) k=a;; *) k=b;; esac; }; d; [ $k = a ] && HERE => macos
          k() { case $OSTYPE in darwin*) echo a;; *) echo b;; esac; }; [ $(k) = a ] && HERE => macos
          m=0; if x; then m=1; fi; [ $m = 1 ] && HERE => gnu macos busybox
          p() { [ "$k" = Darwin ]; }; k=$(uname); p && HERE => macos
          p() { case $OSTYPE in darwin*) return 0;; esac; return 1; }; p || HERE => gnu
          f() { HERE; }; g() { f; }; [ "$(uname)" = Darwin ] && g => macos
          f() { HERE; }; [ "$(uname)" = Darwin ] && f; trap f EXIT => gnu macos busybox
          f() { HERE; g; }; g() { f; } => gnu macos busybox
          if [ "$(uname)" = Darwin ]; then f() { HERE; }; fi; f => macos
          [ "$(uname)" = Linux ] || exit 0; HERE => gnu
          f() { HERE; }; [ "$(uname)" = Linux ] || exit 0; "$1" => gnu
          stop() { echo no; exit 1; }; [ "$(uname)" = Darwin ] || stop; HERE => macos
          [ "$(uname)" = Darwin ] || die no; HERE => macos
          c() { [ "$(uname)" = Linux ] || exit; }; c; HERE => gnu
          f() { [ "$(uname)" = Linux ] || return; HERE; } => gnu
          f() { [ "$(uname)" = Linux ] || return; }; f; HERE => gnu macos busybox
          ([ "$(uname)" = Linux ] || exit); HERE => gnu macos busybox
          for f in a; do [ "$(uname)" = Linux ] || continue; done; HERE => gnu macos busybox
          exit; HERE => gnu macos busybox
          [ -d /proc ] && HERE => gnu
          [ -r /proc/cpuinfo ] || HERE => macos
          [ -e /sys/class/x ] || HERE => gnu macos busybox
          [ -f /etc/debian_version ] && HERE => gnu
          [ -f /etc/alpine-release ] && HERE => busybox
          command -v apt-get >/dev/null && HERE => gnu
          HERE /proc/$$/fd => gnu
          case $host_os in darwin*) HERE;; esac => macos
          case $host_os in freebsd*) HERE;; esac => none
          [ "$BIOS" = syslinux ] || exit; HERE => gnu macos busybox
          [ -f /etc/arch-release ] && a=1; [ "$a" ] || HERE => gnu macos busybox
          u() { [ -d /proc ] || return; x && echo a && return; echo b; }; [ $(u) = b ] || HERE => gnu macos busybox
          if [[ $OSTYPE == linux-gnu ]]; then :; fi; HERE => gnu macos busybox
          m=$([[ $OSTYPE == darwin* ]] && echo a || echo b); [ $m = a ] || HERE => gnu
          [[ $OSTYPE == darwin* ]] && m=1 || m=0; [ $m = 0 ] && HERE => gnu
          read -r k v <<<"$(uname -sr)"; [ "$k" = Darwin ] && HERE => macos
          mac=Darwin; [ "$(uname)" = "$mac" ] && HERE => macos
          [ '(' "$(uname)" = Darwin ')' ] && HERE => macos
          [ -d /etc/systemd/system ] && HERE => gnu
          case $1 in darwin) HERE;; esac => gnu macos busybox
          if is_macos; then HERE; fi => macos
          PATH=/opt/coreutils/libexec/gnubin:$PATH; HERE => gnu
          """)
  void judgesACommandOnThePlatformsThatReachIt(String script, String expected) {
    assertThat(judged(script, Platform.defaults())).isEqualTo(expected);
  }

  @Test
  void aBranchForAPlatformIsJudgedThereThoughItIsNoTarget() {
    Set<Platform> gnu = EnumSet.of(Platform.GNU);
    assertThat(judged("[ $(uname) = Darwin ] && HERE", gnu)).isEqualTo("macos");
    assertThat(judged("[ $(uname) = Linux ] || HERE", gnu)).isEqualTo("none");
  }

  @Test
  void linuxIsBusyBoxTooForAProjectThatHasNoOtherTargets() {
    String script = "[ $(uname) = Linux ] && HERE";
    assertThat(judged(script, EnumSet.of(Platform.GNU, Platform.BUSYBOX))).isEqualTo("gnu busybox");
    assertThat(judged(script, EnumSet.of(Platform.MACOS, Platform.BUSYBOX))).isEqualTo("busybox");
    assertThat(judged(script, EnumSet.of(Platform.POSIX))).isEqualTo("gnu");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stat -c %s HERE 2>/dev/null || stat -f %z HERE",
        "n=$(stat -c %s HERE) || n=$(wc -c HERE)",
        "n=$(nproc HERE 2>/dev/null || echo 1)",
        "cp --reflink HERE b || rsync a b",
        "grep -P a HERE || grep -E a HERE",
        "if ! n=$(stat -c %s HERE); then n=$(stat -f %z HERE); fi",
        "if date -d x HERE; then :; elif date -v x HERE; then :; fi",
        "if readlink -e HERE; then :; else python3 resolve.py; fi",
        "stat -c %s HERE 2>/dev/null && return; stat -f %z HERE",
        "n=$(stat -c %s HERE); if [ $? -ne 0 ]; then n=$(stat -f %z HERE); fi",
        "n=$(stat -c %s HERE 2>/dev/null); [ -z \"$n\" ] && n=$(perl size.pl)",
        "a() { stat -c %s HERE; }; b() { stat -f %z f; }; a || b",
        "if sed --version | grep -q GNU; then sed -i x HERE; else sed -i '' x HERE; fi",
        "if stat -c %s HERE >/dev/null 2>&1; then stat -c %s HERE; else stat -f %z HERE; fi",
        "if echo a | grep -P HERE >/dev/null 2>&1; then xargs grep -P HERE; fi",
        "sed --version >/dev/null 2>&1 && gnu=1; if [ \"$gnu\" ]; then sed -i x HERE; fi",
        "case $(tar --version) in *GNU*) tar --sort=name HERE;; esac",
        "p() { date --version >/dev/null 2>&1; }; if p; then date -d HERE; fi",
        "sed --version | grep -q GNU || exit; f() { sed -i x HERE; }; f",
        "if command -v gsed; then gsed -i x f; else sed -i x HERE; fi",
        "n=$(date +%N HERE); if [[ $n == *N ]]; then n=$(($(date +%s) * 1000)); fi",
        "if mv -T HERE b 2>&1 | grep b >/dev/null; then :; fi",
        "awk -W version HERE 2>&1 | head -n 1",
        "if command -v tac; then tac f; else tail -r HERE; fi",
        "if echo | grep -qP HERE; then grep -P a HERE; else grep -E a HERE; fi",
        "grep -oP a HERE 2>/dev/null || perl -ne print f",
        "if xargs cp --parents HERE; then :; else while read -r f; do copy $f; done; fi",
        "alias sed=gsed; sed -i x HERE"
      })
  void aFallbackOrAProbeCopes(String script) {
    assertThat(marked(script)).isNotEmpty().allMatch(Call::copes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sed -i x HERE || exit",
        "sed -i x HERE || die failed",
        "sed -i x HERE || true",
        "sed -i x HERE || status=1",
        "sed -i x HERE || echo 'it failed'",
        "sed -i x HERE || { undo f; exit 1; }",
        "stop() { exit 1; }; sed -i x HERE || stop",
        "if ! sed -i x HERE; then echo failed >&2; return 1; fi",
        "if grep -qP x HERE; then a; else b; fi",
        "if ! grep -qP x HERE 2>/dev/null; then add; fi",
        "grep -qP a HERE || grep -qP b HERE",
        "grep -q x f || sed -i x HERE",
        "timeout 1 wget HERE </dev/null >out 2>/dev/null",
        "q() { [ $(stat -c %i HERE) = 2 ]; }; q || make",
        "make || sed -i x HERE",
        "sed --version; sed -i x HERE",
        "if tar --version; then sed -i x HERE; fi",
        "if command -v sed; then sed -i x HERE; fi",
        "main() { a; b; c; d; sed -i x HERE; }; main || recover"
      })
  void givingUpOrAskingAQuestionDoesNotCope(String script) {
    assertThat(marked(script)).isNotEmpty().noneMatch(Call::copes);
  }

  @Test
  void knowsWhichUtilitiesWereLookedFor() {
    Call call = marked("command -v timeout >/dev/null || exit; timeout 1 HERE").get(0);
    assertThat(call.lookedUp("timeout")).isTrue();
    assertThat(call.lookedUp("flock")).isFalse();
    assertThat(marked("eval $WHICH flock >/dev/null && HERE").get(0).lookedUp("flock")).isTrue();
  }

  @Test
  void followsAChainOfThousandsOfCallsWithoutADeepStack() {
    StringBuilder script = new StringBuilder("f0() { HERE; }\n");
    for (int i = 1; i <= 20_000; i++) {
      script.append("f").append(i).append("() { f").append(i - 1).append("; }\n");
    }
    script.append("[ $(uname) = Darwin ] && f20000");
    assertThat(judged(script.toString(), Platform.defaults())).isEqualTo("macos");
  }

  private static String judged(String script, Set<Platform> targets) {
    Set<Platform> platforms = marked(script).get(0).platforms(targets);
    return platforms.isEmpty()
        ? "none"
        : platforms.stream().map(Platform::id).collect(Collectors.joining(" "));
  }

  private static List<Call> marked(String text) {
    Script script = Parser.parse(text, Dialect.BASH);
    assertThat(script.problems()).isEmpty();
    return Facts.of(
            Source.of("a.sh", text),
            script,
            Dialect.BASH,
            Presets.NONE,
            LIBRARIES,
            path -> Optional.empty())
        .calls()
        .stream()
        .filter(
            call -> call.command().words().stream().anyMatch(word -> word.prefix().equals("HERE")))
        .toList();
  }
}
