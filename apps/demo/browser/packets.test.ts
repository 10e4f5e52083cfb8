import { readFile } from 'node:fs/promises'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { hasSharedData, readSharedData } from '../../../scripts/shared-data.js'
import { checksumsOf, pcapngOf, pcapOf, tcpFrame } from '../src/testing/pcap.js'
import { colorsOf, dropFile, expectText, pickFile, useDemo } from './demo.js'

const open = useDemo()
const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true })
const selected = (page: Page, role: 'option' | 'treeitem') => page.getByRole(role, { selected: true })

async function openSample(): Promise<Page> {
  const page = await open('packets')
  await expectText(card(page, 'Packets')).toContain('sample.pcap · 600 packets')
  return page
}

test('links the list, the tree and the bytes, and draws a line for each connection', async () => {
  const page = await openSample()
  const lines = await page
    .locator('.connections i')
    .evaluateAll((dots) => dots.map((dot) => dot.style.background))
  const drawn = (await colorsOf(page.locator('.chart canvas'))).map(
    (hex) => `rgb(${Buffer.from(hex, 'hex').join(', ')})`,
  )
  expect(new Set(lines).size).toBe(6)
  expect(drawn).toEqual(expect.arrayContaining(lines))
  await page.locator('.chart').hover()
  await expectText(page.locator('.hint')).toMatch(/^TCP .* kB$/)

  await dropFile(page, 'two.pcap', pcapOf([tcpFrame, tcpFrame.with(22, 7)]))
  await expectText(card(page, 'Packets')).toContain('two.pcap · 2 packets')
  const lit = page.locator('.digits .lit')
  await page.getByRole('treeitem', { name: 'timeToLive' }).click()
  await expectText(lit).toBe('40')
  await page.getByRole('listbox').press('ArrowDown')
  await expectText(lit).toBe('07')

  await page.locator('.digits [data-index="53"]').click()
  await expectText(selected(page, 'treeitem')).toBe('destinationPort 80')
  await expectText(lit).toBe('00 50')
  await page.keyboard.press('ArrowRight')
  await expectText(selected(page, 'treeitem')).toBe('sequence 1')
})

test('edits a field by keyboard and downloads the capture', async () => {
  const page = await openSample()
  const original = pcapOf([tcpFrame, tcpFrame])
  await pickFile(page, 'two.pcap', original)
  await expectText(selected(page, 'treeitem')).toBe('source 192.0.2.1')
  await page.getByRole('tree').press('ArrowDown')
  await expectText(selected(page, 'treeitem')).toBe('destination 192.0.2.2')
  await page.keyboard.press('Enter')
  await page.keyboard.type('10.0.0.300\n')
  await expectText(page.getByRole('alert')).toMatch(/destination: expected an address.*10\.0\.0\.300/)
  await page.keyboard.press('Backspace')
  await page.keyboard.press('Enter')
  await expectText(selected(page, 'option')).toContain('10.0.0.30:80')

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download capture' }).click(),
  ])
  expect(download.suggestedFilename()).toBe('two-edited.pcap')
  const saved = new Uint8Array(await readFile(await download.path()))
  const frame = saved.subarray(40, 96)
  expect(saved).toEqual(pcapOf([frame, tcpFrame]))
  expect([...frame.subarray(30, 34)]).toEqual([10, 0, 0, 30])
  expect(checksumsOf(frame)).toEqual({ ip: true, tcp: true })
})

test("shows a broken file's path and marks its byte", async () => {
  const page = await openSample()
  const fault = page.locator('.digits .fault')
  await page.getByRole('button', { name: 'Broken file' }).click()
  await expectText(page.getByRole('alert')).toMatch(/^packets\[599\]\.frame at byte \d+/)

  await dropFile(page, 'short.pcap', pcapOf([tcpFrame, tcpFrame.subarray(0, 13), tcpFrame]))
  await expectText(page.getByRole('alert')).toContain('packets[1].frame.etherType at byte 124')
  // The packet starts at byte 96.
  await expect.poll(() => fault.getAttribute('data-index')).toBe('28')

  await dropFile(page, 'none.pcap', pcapOf([]))
  await expectText(card(page, 'Bytes over time')).toContain('No packets')
})

test('opens and edits a pcapng file, and keeps it open when a wrong file comes', async () => {
  const page = await openSample()
  const file = pcapngOf([tcpFrame, tcpFrame])
  await dropFile(page, 'two.pcapng', file)
  await expectText(card(page, 'Packets')).toContain('two.pcapng · 2 packets')
  await page.getByRole('textbox').fill('10.0.0.1')
  await page.keyboard.press('Enter')
  await expectText(selected(page, 'option')).toContain('10.0.0.1:1024')

  const markup = '<img src=x onerror=alert(1)>'
  const wrongFiles = [
    [markup, markup, 'It is not a pcap or pcapng capture.'],
    ['empty.pcap', '', 'It is empty.'],
    ['cut.pcapng', file.subarray(0, 70), 'This pcapng file is damaged or cut short at byte'],
  ] as const
  for (const [name, content, reason] of wrongFiles) {
    await dropFile(page, name, content)
    await expectText(page.getByRole('alert')).toContain(`Could not open ${name}. ${reason}`)
    await expectText(card(page, 'Packets')).toMatch(
      /two\.pcapng · 2 packets.*10\.0\.0\.1:1024.*1 edit applied/,
    )
    expect(await page.locator('main img').count()).toBe(0)
  }
  await expectText(page.locator('main')).toContain('shown and downloaded as a classic pcap')
})

test('lists 100,000 packets a screenful at a time', async () => {
  const page = await openSample()
  await page.getByRole('button', { name: '100,000 packets' }).click()
  await expectText(card(page, 'Packets')).toContain('large.pcap · 100,000 packets')
  const list = page.getByRole('listbox')
  await list.press('End')
  await expectText(selected(page, 'option')).toMatch(/^99999 /)
  await expectText(card(page, 'Fields')).toContain('packets[99999]')
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2))
  await expectText(list).toMatch(/\b50000 /)
  expect(await page.getByRole('option').count()).toBeLessThan(30)
})

test.skipIf(!hasSharedData)('counts the packets of real captures as tshark does', async () => {
  const page = await openSample()
  const { _note, ...expected } = JSON.parse(Buffer.from(readSharedData('pcap/expected.json')).toString())
  for (const [name, { packets }] of Object.entries<{ packets: number }>(expected)) {
    await dropFile(page, name, readSharedData(`pcap/${name}`))
    await expectText(card(page, 'Packets')).toContain(`${name} · ${packets} packets`)
    expect(await page.getByRole('alert').count()).toBe(0)
  }
})
