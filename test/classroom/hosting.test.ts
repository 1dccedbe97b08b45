import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { get as getSecurely } from "node:https";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { hostingFrom } from "../../electron/cli/serve-classroom.ts";
import { addressToListenOn, hostsToOffer } from "../../electron/server/classroom/addresses.ts";
import { startServer } from "../../electron/server/server.ts";
import { fileOf, makeCertificate } from "../support/certificate.ts";
import { bareSocket, classAt, joinClass, knockOnce, until } from "../support/host-class.ts";
import { csvLines, exportTable, finishExport, pdfPages } from "../support/host-exports.ts";
import { tempFolder } from "../support/host-files.ts";
import { openSocket } from "../support/host-socket.ts";
import { A, order, problem, setupAt, TUESDAY, terminalAt } from "../support/host-terminal.ts";

const NOON = `${TUESDAY}T12:00:00`;

async function page(address, options = {}) {
  const [response] = await once((options.ca ? getSecurely : get)(address, { agent: false, ...options }), "response");
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("it is off until opened, answers only its own page, and takes no token", async () => {
  const { host, request, sit, view, reopen } = await terminalAt(NOON);
  host.terminalFiles.set("/", { type: "text/html", body: Buffer.from('<html lang="en">') });
  await sit(null);
  expect(view("desk.class").listening).toBeNull();
  const owners = await startServer(host, host.terminalFiles, 0);
  onTestFinished(() => owners.close());
  const { port: taken, search } = new URL(owners.address);
  await expect(request("classroom.open", { network: false, port: Number(taken) })).rejects.toMatchObject(
    problem("port-in-use"),
  );
  await request("classroom.open", { network: false, port: 0 });
  const [address] = view("desk.class").listening.addresses;
  const { port, hostname } = new URL(address);
  expect(hostname).toBe("127.0.0.1");
  const served = await page(`${address}/${search}`);
  expect([served.body, served.headers["set-cookie"]]).toEqual(['<html data-guest lang="en">', undefined]);
  for (const headers of [{ host: `rebound.test:${port}` }, { origin: "http://other.test" }, { origin: "null" }])
    expect((await page(address, { headers })).status).toBe(403);
  const rebound = { headers: { host: `rebound.test:${port}` }, origin: `http://rebound.test:${port}` };
  for (const options of [{ origin: "http://other.test" }, { origin: undefined }, rebound])
    await expect(bareSocket(address, options)).rejects.toThrow("403");
  await expect(openSocket(`${address}/${search}`)).rejects.toThrow("403");
  const token = search.replace("?token=", "");
  expect(await knockOnce(address, { pass: token })).toMatchObject({ kind: "sent-away" });
  expect(await knockOnce(address, { kind: "request", id: 1, name: "workspace.close", input: {} })).toMatchObject({
    kind: "sent-away",
  });
  await reopen();
  expect(view("desk.class").listening).toBeNull();
});

test("the network is used only when asked for, under the names that a certificate covers first", () => {
  expect([false, true].map(addressToListenOn)).toEqual(["127.0.0.1", "0.0.0.0"]);
  const card = (address, internal = false) => [{ family: "IPv4", address, internal }];
  const cards = () => ({ lo: card("127.0.0.1", true), unplugged: card("169.254.1.1"), lan: card("192.0.2.7") });
  expect(hostsToOffer(false, undefined, cards)).toEqual(["127.0.0.1"]);
  expect(hostsToOffer(true, makeCertificate().x509, cards)).toEqual(["class.test", "192.0.2.7"]);
  expect([{}, { classroom: true }, { classroomNetwork: true }].map((flags) => hostingFrom(flags, "a.sesja"))).toEqual([
    null,
    { network: false, port: 7420 },
    { network: true, port: 7420 },
  ]);
  expect(() => hostingFrom({ classroom: true, cert: "a" }, "a.sesja")).toThrow("both --cert and --key");
  expect(() => hostingFrom({ cert: "a", key: "b" }, "a.sesja")).toThrow("need --classroom");
  expect(() => hostingFrom({ classroom: true }, undefined)).toThrow("Name a .sesja file");
});

test("with a certificate it speaks HTTPS and WSS, and says what is wrong with bad files", async () => {
  const { x509, privateKey, tls } = makeCertificate();
  const ca = x509.toString();
  const { host, address, join, request, view } = await classAt(NOON, {}, tls);
  expect(view("desk.class").listening).toMatchObject({
    encrypted: true,
    addresses: [expect.stringMatching(/^https:/)],
  });
  expect((await (await join("ALFA", "Trainee", { ca })).send(order("sell", 1, "25.00"))).refusal).toBeNull();
  await expect(page(address.replace("https", "http"))).rejects.toThrow();
  await request("classroom.close");

  const locked = privateKey.export({ type: "pkcs8", format: "pem", cipher: "aes-128-cbc", passphrase: "x" });
  for (const [change, key] of [
    [{ certificate: `${tls.certificate}.gone` }, "file-missing"],
    [{ key: tempFolder() }, "tls-unreadable"],
    [{ key: fileOf("huge.key", Buffer.alloc(1_100_000)) }, "tls-unreadable"],
    [{ certificate: tls.key, key: tls.certificate }, "not-a-certificate"],
    [{ key: fileOf("empty.key", "") }, "not-a-key"],
    [{ key: fileOf("locked.key", locked) }, "key-locked"],
    [{ key: makeCertificate().tls.key }, "key-mismatch"],
    [makeCertificate("210101000000Z").tls, "certificate-expired"],
  ]) {
    const failure = await request("classroom.open", { network: false, port: 0, tls: { ...tls, ...change } }).catch(
      (error) => error.problem,
    );
    expect([failure.key, Object.values(failure.figures)]).toEqual([
      `problem.${key}`,
      expect.arrayContaining([Object.values(change)[0]]),
    ]);
  }
  host.terminalFiles.set("/", { type: "text/html", body: Buffer.from("<html>") });
  const fromNotepad = `\ufeff${ca.replaceAll("\n", "\r\n")}`;
  for (const certificate of [fileOf("binary.cer", x509.raw), fileOf("notepad.pem", fromNotepad)]) {
    await request("classroom.open", { network: false, port: 0, tls: { ...tls, certificate } });
    const [again] = view("desk.class").listening.addresses;
    const named = `class.test:${new URL(again).port}`;
    const { headers } = await page(again, { ca, headers: { host: named } });
    expect(headers["content-security-policy"]).toContain(`connect-src wss://${named};`);
    await request("classroom.close");
  }
  const chosen = (name, path) => ({ name, base64: readFileSync(path, "base64") });
  const sent = { certificate: chosen("class.crt", tls.certificate), key: chosen("class.key", tls.key) };
  await expect(
    request("classroom.open", { network: false, port: 0, tls: { ...sent, certificate: sent.key } }),
  ).rejects.toMatchObject({ problem: { key: "problem.not-a-certificate", figures: { path: "class.key" } } });
  await request("classroom.open", { network: false, port: 0, tls: sent });
  expect(view("desk.class").listening.encrypted).toBe(true);
  expect(view("app").preferences.hosting).toEqual({ network: false, port: 0 });
});

test("codes are printed, forgiven their case and spaces, replaced and revoked", async () => {
  const { address, connection, request, seat, view } = await classAt(NOON);
  await request("classroom.add-seats", { count: 2, prefix: "T" });
  const { added } = await request("classroom.add-seats", { count: 8, prefix: "T", rights: { [A]: 5000 } });
  expect([added[0], added.at(-1)]).toEqual(["T03", "T10"]);
  await expect(request("classroom.add-seats", { count: 91, prefix: "T" })).rejects.toMatchObject(problem("class-full"));
  expect(await request("classroom.add-seats", { count: 1, prefix: "T", rights: { NOPE: 1 } })).toMatchObject({
    added: [],
    refusal: { key: "unknown-instrument" },
  });
  const codes = view("desk.class").seats.flatMap(({ code }) => code ?? []);
  expect(new Set(codes.filter((code) => /^[^0O1I2Z5S8B]{4}-[^0O1I2Z5S8B]{4}$/.test(code))).size).toBe(10);
  const pages = await pdfPages(
    (await finishExport(request, await request("classroom.slips", { language: "pl" }))).bytes,
  );
  expect(pages.map((sheet) => codes.filter((code) => sheet.includes(code)).length)).toEqual([6, 4]);
  expect(pages[0]).toContain(`Twoje stanowisko: T01 Adres ${address} Kod ${codes[0]}`);

  const { code } = seat("T03");
  let connected = null;
  connection.subscribe("desk.class", {}, (shown) => (connected = shown?.seats.filter((each) => each.connected).length));
  await until(() => connected === 0);
  const guest = await joinClass(address, { code: ` ${code.toLowerCase().replace("-", " ")} `, name: " Żaneta " });
  expect((await guest.view("holdings")).find(({ instrument }) => instrument === A).held).toBe(5000);
  expect(seat("T03")).toMatchObject({ trainee: "Żaneta", connected: true });
  await until(() => connected === 1);
  await request("classroom.issue", { member: "T03" });
  expect(await until(() => guest.sentAway)).toEqual({ retrying: false, ...problem("code-revoked") });
  expect(await knockOnce(address, { pass: guest.pass })).toMatchObject(problem("code-revoked"));
  expect(await knockOnce(address, { code, name: "x" })).toMatchObject(problem("wrong-code"));
  const next = await joinClass(address, { code: seat("T03").code, name: "x" });
  await request("classroom.revoke", { member: "T03" });
  await until(() => next.sentAway);
  expect(seat("T03")).toMatchObject({ code: null, connected: false });

  const last = await joinClass(address, { code: codes[0], name: "x" });
  const goodbye = once(last.socket, "message");
  await request("workspace.create", { setup: setupAt(NOON) });
  expect(JSON.parse((await goodbye)[0])).toMatchObject({ retry: true, ...problem("class-over") });
});

test("a contract's result counts its megawatt-hours", async () => {
  const { request, join, seat } = await classAt("2009-05-12T12:00:00", { rulebook: "rtee-2009", members: [] });
  await request("classroom.add-seats", { count: 3, prefix: "T", cash: "100000000.00" });
  const [seller, ...buyers] = [await join("T01"), await join("T02"), await join("T03")];
  const instrument = "BASE_M-06-09";
  for (const [index, price] of ["200.00", "202.00"].entries()) {
    await seller.send(order("sell", 1, price, { instrument }));
    await buyers[index].send(order("buy", 1, price, { instrument }));
  }
  // June has 720 hours, and each buyer paid 1.00 less or more than the mean.
  expect(["T01", "T02", "T03"].map((member) => seat(member).resultGrosze)).toEqual([0, 72_000, -72_000]);
});

test("each seat's result is measured against its day's index", async () => {
  const { join, jump, request, seat } = await classAt(NOON);
  const [seller, buyer] = [await join("ALFA", "=1+1"), await join("BETA", "Buyer")];
  const trade = async (quantity, price) => {
    await seller.send(order("sell", quantity, price));
    await buyer.send(order("buy", quantity, price));
  };
  await trade(1000, "20.00");
  await seller.send(order("sell", 3000, "30.01"));
  const other = await join("CETUS", "Other");
  await other.send(order("buy", 3000, "30.01"));
  await other.send(order("sell", 9_000_000, "30.00"));
  // The index is (20.00 + 3 × 30.01) / 4 = 27.5075, published as 27.51.
  expect(["ALFA", "BETA", "CETUS"].map((member) => seat(member).resultGrosze)).toEqual([-1, 751, -750]);
  expect(seat("CETUS").lastRefusal.key).toBe("rights-short");
  await jump("2026-05-14T12:00:00");
  await trade(500, "99.00");
  expect(csvLines(await exportTable(request, "desk-class"))).toEqual([
    'Seat,Trainee,Orders,Trades,Refusals,"Position, PMOZE_A","Turnover, PLN","Against the index, PLN"',
    expect.stringMatching(/^ALFA,"?'=1\+1"?,3,3,0,-4500,159\.53,-0\.01$/),
    "BETA,Buyer,2,2,0,1500,69.50,7.51",
    "CETUS,Other,1,1,1,3000,90.03,-7.50",
  ]);
  const [sheet] = await pdfPages((await exportTable(request, "desk-class", {}, "pdf", "pl")).bytes);
  expect(sheet).toContain("BETA Buyer 2 2 0 1 500 69,50 7,51");
});
