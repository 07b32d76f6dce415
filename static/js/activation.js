// A link or QR code carries the code after the #, where no server logs it.
const code = location.hash.slice(1);
if (/^[A-Z0-9-]{19}$/.test(code)) {
  document.getElementById("code").value = code;
  history.replaceState(null, "", location.pathname);
  document.getElementById("password").focus();
}
