// The page of `plcs view`, as a reader uses it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PLCS, PLCS_INSPECTION, PLCS_TESTS, arrivesAt, built, lookUp, run, viewing } from "./harness.js";

/** @param {string} name */
const file = (name) => readFileSync(join(PLCS_TESTS, name), "utf8");
const fleet = file("samples/fleet.xml");
const ENGINE = "TF-900-A · 00417";
const manyRecords = run("python3", [join(PLCS_TESTS, "tools/make_fleet.py"), "400"], "");
const many = run(PLCS, ["build", "-"], manyRecords);

/** @param {import("playwright-core").Page} page @param {string} name */
const region = (page, name) => page.getByRole("region", { name, exact: true });

/** @param {number} value @param {number} day */
const reading = (value, day) => ({
  template: "Exemplar:MeasuredProperty",
  associatedWith: { supplierCode: "Z0001", partNumber: "TF-900-A", serialNumber: "00417", assetRole: "exemplar:Lifed_asset" },
  propertyName: "exemplar:Flying_hours",
  propertyUnit: "plcs-rdl:hour",
  valueType: "exemplar:Cumulative_reading",
  dateTimeRecorded: new Date(Date.UTC(2024, 0, day)).toISOString().replace(".000", ""),
  propertyValue: value,
});

test("the verdict has the counts of check", async () => {
  const xml = file("cases/partner/asset-desc.xml");
  const [checked] = JSON.parse(run(PLCS, ["check", "-", "--format", "json"], xml)).files;
  const unexplained = Object.values(checked.unexplained).reduce((sum, count) => sum + count, 0);
  assert.ok(unexplained > 0);
  await viewing(xml, async (page) => {
    const counts = async (name) => (await region(page, name).locator("tr").allInnerTexts()).map((it) => it.split("\t"));
    const expected = (tally) => Object.entries(tally).map(([name, count]) => [String(count), name]);
    assert.deepEqual(await counts("Templates"), expected(checked.templates));
    assert.deepEqual(await counts("Objects"), expected(checked.unexplained));
    assert.match(await region(page, "Objects").innerText(), new RegExp(`explain ${checked.objects - unexplained} of ${checked.objects} `));
  });
});

test("a serial number leads to its asset, whose chart has the readings of the file", async () => {
  const records = manyRecords.trim().split("\n").map((line) => JSON.parse(line));
  const asset = records.find((it) => it.serialNumber === "SN-0000007");
  const hours = records.filter((it) => it.associatedWith?.ref === asset.key && it.propertyName === "exemplar:Flying_hours");
  assert.equal(hours.length, 8);
  await viewing(many, async (page) => {
    await lookUp(page, "sn-0000007", `${asset.partNumber} · SN-0000007`);
    const chart = page.locator("figure", { has: page.getByRole("heading", { name: "Flying hours (hour)", exact: true }) });
    const titles = hours.map((it) => `${it.dateTimeRecorded.replace("T", " ").replace("Z", " UTC")}: ${it.propertyValue} hour`);
    assert.deepEqual(await chart.locator("svg title").allTextContents(), titles);

    // Each dot is read off the axis, as a person would.
    const dots = await chart.locator("circle").evaluateAll((all) => all.map((it) => [it.cx.baseVal.value, it.cy.baseVal.value]));
    const levels = await chart.locator("line").evaluateAll((all) => all.map((it) => [it.y1.baseVal.value, Number(it.nextSibling.textContent)]));
    const along = (at, [a, from], [b, to]) => from + ((at - a) / (b - a)) * (to - from);
    const times = hours.map((it) => Date.parse(it.dateTimeRecorded));
    dots.forEach(([x, y], at) => {
      assert.ok(Math.abs(along(y, levels[0], levels.at(-1)) - hours[at].propertyValue) < 0.02, `the height of dot ${at}`);
      assert.ok(Math.abs(along(x, [dots[0][0], times[0]], [dots[7][0], times[7]]) - times[at]) < 300_000, `the time of dot ${at}`);
    });
    assert.equal(await page.getByRole("heading", { name: "Engine starts (count)", exact: true }).count(), 1);

    await chart.locator("circle").nth(3).click();
    await arrivesAt(page, "Flying hours");
    assert.match(await region(page, "Properties").innerText(), new RegExp(`propertyValue\\s+${hours[3].propertyValue} hour`));
    await page.goBack();
    await arrivesAt(page, `${asset.partNumber} · SN-0000007`);
    await page.goBack();
    await arrivesAt(page, "Search for “sn-0000007”");
  });
});

test("one timeline has an asset's events, states and certificates, and its readings on request", () =>
  viewing(fleet, async (page) => {
    await lookUp(page, "TF-900-A 00417", ENGINE);
    const entries = async () => (await region(page, "Timeline").locator("li").allInnerTexts()).map((it) => it.replace(/\s+/g, " "));
    assert.deepEqual(await entries(), [
      "2024-12-31 23:59:59 UTC ARC-2024-118 Engine release Certification, certification end date",
      "2024-03-06 08:00:00 UTC Consumption of life ReportableEvent, date time of extract",
      "2024-03-05 16:10:00 UTC Serviceable AssignedState, assertion date time",
      "2024-03-05 15:00:00 UTC Serviceable AssignedState, observation date time",
      "2024-01-01 00:00:00 UTC ARC-2024-118 Engine release Certification, certification start date",
    ]);
    await page.getByLabel("Include 1 reading").check();
    assert.equal((await entries())[4], "2024-03-05 14:30:00 UTC Flying hours MeasuredProperty, date time recorded");
  }));

test("a user's own template is charted, in the unit of its bindings", { skip: !PLCS_INSPECTION && "no such program was given" }, () =>
  viewing(
    file("samples/inspection.xml"),
    async (page) => {
      await lookUp(page, "00417", ENGINE);
      assert.deepEqual(await page.locator("figure h3").allInnerTexts(), ["Blade wear (millimetre)"]);
      assert.deepEqual(await page.locator("svg title").allTextContents(), ["2024-04-02 07:00:00 UTC: 0.35 millimetre"]);
      assert.deepEqual(await region(page, "Timeline").getByRole("link").allInnerTexts(), ["JOB-312", "JOB-311", "JOB-311"]);
    },
    { program: PLCS_INSPECTION },
  ),
);

test("a link to a document as a whole names no version, and leads to all of them", () => {
  const versions = ["A", "B"].map((versionId) => ({ template: "OASIS:Document", ids: ["TR-1"], versionId }));
  const certificate = { template: "OASIS:Certification", ids: ["C-1"], documents: [{ ids: ["TR-1"], versionId: "A" }] };
  return viewing(built([...versions, certificate]), async (page) => {
    await lookUp(page, "C-1", "C-1");
    await region(page, "Properties").getByRole("link").click();
    await arrivesAt(page, "TR-1");
    const referrers = await region(page, "Referred to by").locator("td.label").allInnerTexts();
    assert.deepEqual(referrers.sort(), ["C-1", "TR-1 · A", "TR-1 · B"]);
  });
});

test("an object that no template stands for has a page, if an instance refers to it", () => {
  const project = { block: "Project", id: [{ block: "Identifier", id: "PRJ-9", idRoleRef: "plcs-rdl:Activity_identification_code" }] };
  return viewing(built([{ template: "OASIS:Certification", ids: ["C-1"], certifiedItems: [project] }]), async (page) => {
    await lookUp(page, "C-1", "C-1");
    await region(page, "Properties").getByRole("link").click();
    await arrivesAt(page, "PRJ-9");
    assert.match(await region(page, "Properties").innerText(), /Activity_identification_code/);
    assert.deepEqual(await region(page, "Referred to by").locator("td.label").allInnerTexts(), ["C-1"]);
  });
});

test("a table is searched, sorted and paged, and the back button finds it as it was", () =>
  viewing(many, async (page) => {
    await page.getByRole("link", { name: "Exemplar:MeasuredProperty" }).click();
    await page.getByText("Rows 1 to 100 of 320").waitFor();
    await page.getByLabel("Search this table").fill("flying");
    await page.getByText("160 of 320 instances").waitFor();
    await page.getByRole("button", { name: "property value" }).click();
    await page.getByRole("button", { name: "property value" }).click();
    await page.getByRole("button", { name: "Next" }).click();

    const hours = manyRecords.split("\n").filter((it) => it.includes("Flying_hours")).map((it) => JSON.parse(it).propertyValue);
    const expected = hours.sort((a, b) => b - a).slice(100).map(String);
    const column = () => page.locator("td.number:nth-child(7)").allInnerTexts();
    assert.deepEqual(await column(), expected);
    await page.locator("td a").first().click();
    await arrivesAt(page, "Flying hours");
    await page.goBack();
    await page.getByText("Rows 101 to 160 of 160").waitFor();
    assert.deepEqual(await column(), expected);
  }));

test("a finding shows its line of XML, and leads to its instance", async () => {
  const xml = file("cases/partner/cert-end-unclassified.xml");
  const [finding] = JSON.parse(run(PLCS, ["check", "-", "--format", "json"], xml)).files[0].findings;
  await viewing(xml, async (page) => {
    const cause = region(page, "Findings").locator("article");
    assert.ok((await cause.innerText()).includes(finding.message.replaceAll("`", "")));
    assert.equal(await cause.locator("mark").getAttribute("data-line"), String(finding.line));
    assert.equal((await cause.locator("mark").innerText()).trim(), xml.split("\n")[finding.line - 1].trim());
    await cause.getByRole("link").click();
    await region(page, "Properties").getByText("certificationStartDate").waitFor();
    assert.equal(await region(page, "Findings").locator("mark").count(), 1);
  });
});

test("many findings of one cause are one group, and all can be reached", () => {
  const xml = built(Array.from({ length: 210 }, (_, at) => reading(at, at + 1))).replaceAll(":00Z<", ":99Z<");
  return viewing(
    xml,
    async (page) => {
      const cause = page.locator("article.error");
      assert.equal(await cause.count(), 1);
      await cause.getByText("3 of 210 shown").waitFor();
      await cause.getByRole("button", { name: "Show 200 more" }).click();
      await cause.getByRole("button", { name: "Show 7 more" }).click();
      assert.equal(await cause.locator("li").count(), 210);
      assert.equal(await cause.locator("pre").count(), 200);
      assert.equal(await cause.getByText("only the first 200 places").count(), 10);
    },
    { status: 1 },
  );
});

test("a chart says what it cannot draw, and takes the largest numbers", () => {
  const xml = built([reading(-1.7e308, 1), reading(77.5, 2), reading(1.7e308, 3)]).replace("77.5", "NaN");
  return viewing(xml, async (page) => {
    await lookUp(page, "00417", ENGINE);
    assert.equal(await page.locator("circle").count(), 2);
    await page.getByText("Not drawn: 1 value").waitFor();
  });
});

test("a unit keeps its slash, and two units of one name are told apart", () => {
  const units = ["https://acme.example/units#km/h", "https://acme.example/us#gallon", "https://acme.example/uk#gallon"];
  return viewing(built(units.map((propertyUnit, at) => ({ ...reading(at, at + 1), propertyUnit }))), async (page) => {
    await lookUp(page, "00417", ENGINE);
    const titles = ["km/h", units[1], units[2]].map((unit) => `Flying hours (${unit})`);
    assert.deepEqual((await page.locator("figure h3").allInnerTexts()).sort(), titles.sort());
  });
});

test("the timeline names what has no date, and the back button finds an instance as it was", () => {
  const item = { template: "Exemplar:SerialisedAsset", ...reading(0, 1).associatedWith };
  const readings = Array.from({ length: 25 }, (_, at) => reading(at, at + 1));
  return viewing(built([...readings, { template: "OASIS:Certification", ids: "C-1", certifiedItems: [item] }]), async (page) => {
    await lookUp(page, "00417", ENGINE);
    await page.getByText("only in the tables below: 1 Certification.").waitFor();
    await page.getByRole("button", { name: "Next" }).click();
    await page.getByRole("link", { name: "C-1", exact: true }).click();
    await arrivesAt(page, "C-1");
    await page.goBack();
    await page.getByText("Rows 11 to 20 of 25").waitFor();
    await page.getByRole("button", { name: "Show all" }).click();
    await page.getByText("Rows 1 to 25 of 25").waitFor();
  });
});

test("a file that breaks off gives a page that says so", () =>
  viewing(
    fleet.slice(0, 3000),
    async (page) => {
      await page.getByText("could not be read to its end").waitFor();
      assert.equal(await page.locator("article.error mark").count(), 1);
    },
    { status: 1 },
  ));

test("a file's text stays text", () => {
  const text = `</script><!--<script>alert(1)</script><b id="bold">'&amp;`;
  const asset = { template: "Exemplar:SerialisedAsset", supplierCode: "Z0001", partNumber: "P", serialNumber: text };
  const xml = run(PLCS, ["build", "-", "--name", text], JSON.stringify([asset]))
    .replace("</DataContainer>", `<![CDATA[${text}]]></DataContainer>`);
  return viewing(
    xml,
    async (page) => {
      assert.equal(await page.locator("dd").first().innerText(), text);
      assert.ok((await page.locator("mark").innerText()).includes(text));
      assert.equal(await page.locator("#bold").count(), 0);
      await lookUp(page, "alert", `P · ${text}`);
      assert.equal(await page.locator("#bold").count(), 0);
    },
    { status: 1 },
  );
});

test("the policy refuses markup and styles that are not the page's own", () =>
  viewing(
    fleet,
    async (page) => {
      const colour = await page.evaluate(() => {
        document.head.append(Object.assign(document.createElement("style"), { textContent: "h1 { color: red }" }));
        return getComputedStyle(document.querySelector("h1")).color;
      });
      assert.notEqual(colour, "rgb(255, 0, 0)");
      await assert.rejects(page.evaluate(() => (document.body.innerHTML = "<b>text</b>")), /TrustedHTML/);
    },
    { refusals: 2 },
  ));

test("the keyboard alone reaches an instance", () =>
  viewing(fleet, async (page) => {
    const tabTo = async (text) => {
      for (let presses = 0; (await page.evaluate(() => document.activeElement.textContent)) !== text; presses++) {
        assert.ok(presses < 30, `${text} is out of reach`);
        await page.keyboard.press("Tab");
      }
      await page.keyboard.press("Enter");
      await arrivesAt(page, text);
    };
    await tabTo("Exemplar:SerialisedAsset");
    await tabTo(ENGINE);
    assert.equal(await page.evaluate(() => document.activeElement.tagName), "H1");
  }));

test("every page fits a phone", () =>
  viewing(
    file("cases/partner/serial-no-context.xml"),
    async (page) => {
      const addresses = new Set(["#/"]);
      for (const address of addresses) {
        const { links, width } = await page.evaluate(async (hash) => {
          await new Promise((done) => {
            window.addEventListener("hashchange", done, { once: true });
            location.hash = hash;
          });
          return { links: [...document.links].map((it) => it.hash), width: document.documentElement.scrollWidth };
        }, address);
        assert.ok(width <= 360, `${address} is ${width} wide`);
        assert.notEqual(await page.locator("h1").innerText(), "No such page");
        links.forEach((it) => addresses.add(it));
      }
      assert.ok(addresses.size > 15, `only ${addresses.size} pages`);
    },
    { browsing: { viewport: { width: 360, height: 700 } } },
  ));

test("it follows a dark scheme, but prints dark on white", () =>
  viewing(
    fleet,
    async (page) => {
      const paper = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      assert.equal(await paper(), "rgb(22, 24, 28)");
      await page.emulateMedia({ media: "print" });
      assert.equal(await paper(), "rgb(255, 255, 255)");
    },
    { browsing: { colorScheme: "dark" } },
  ));
