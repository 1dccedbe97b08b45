import { expect, test } from "vitest";
import { readWorkspaceForm } from "../../renderer/start/read-workspace-form.ts";
import { freshForm, withRulebook } from "../../renderer/start/workspace-form.ts";
import { setupSchema } from "../../shared/protocol/setup.ts";

const fresh = freshForm("Week", "en");

test("examples follow the rulebook there and back, clients included", () => {
  const chp = withRulebook(fresh, "chp-2010", "en");
  const setup = setupSchema.parse(readWorkspaceForm(chp, "en"));
  expect(setup).toMatchObject({ start: "2010-10-04T09:30:00", parameters: { feePerMWh: "0.12" } });
  expect(setup.members[0]).toMatchObject({
    cash: "1300000.00",
    rights: { PMEC: 24_000_000 },
    clients: [{ id: "JOTA", rights: { PMEC: 4_800_000 } }, { id: "ZETA" }],
  });
  expect(withRulebook(chp, "rpm-2026", "en")).toEqual(fresh);
});

test("what was typed stays, where the new rulebook has its instrument", () => {
  const own = { key: 0, id: "OWN", name: "", otcCode: "", rights: { PMOZE_A: "5", "PMOZE-BIO": "7" } };
  const form = withRulebook({ ...fresh, date: "3.01.2011", fee: "1", members: [own] }, "rpm-2010", "en");
  expect(form).toMatchObject({ date: "3.01.2011", fee: "1" });
  expect(form.members).toEqual([{ ...own, rights: { PMOZE_A: "5" } }]);
});
