import { startDemo } from './support/demo.js'
import { expect, test } from './support/test.js'

test('a credit on the invoice cancels a line that ends in half a cent', async ({ page }) => {
  const { url, close } = await startDemo()
  await page.route('**/favicon.ico', (route) => route.fulfill())
  await page.goto(`${url}/examples/invoice.html`)
  close()
  for (const field of await page.getByLabel('Unit price').all()) await field.fill('33.33')
  await page.getByLabel('Quantity').first().fill('1.5')
  await page.getByLabel('Quantity').last().fill('-1.5')
  await expect(page.locator('.line-total,.total')).toHaveText(['50.00', '-50.00', '0.00'])
})
