import type { List } from '../../../plugin.js'
import { translate } from '../messages.js'
import { withoutAccents, wordsIn } from '../words.js'
import { type Parser, simpleParser } from './parser.js'

// What spreadsheets show for TRUE and FALSE, and yes and no, in the widespread languages.
const YES =
  wordsIn(`true,yes,y,x,1,on,✓,✔,☑,wahr,ja,vrai,oui,verdadero,verdadeiro,vero,sí,sim,waar,sant,sann,sand,tosi,kyllä,prawda,
  tak,pravda,ano,igaz,igen,adevărat,da,doğru,evet,ya,có,истина,да,так,ναι,نعم,כן,हाँ,ใช่,はい,是,예,네`)
const NO =
  wordsIn(`false,no,n,-,0,off,☐,falsch,nein,faux,non,falso,não,onwaar,nee,falskt,usann,falsk,nej,nei,epätosi,ei,fałsz,nie,
  nepravda,ne,hamis,nem,fals,nu,yanlış,yanliş,hayır,hayir,tidak,không,ложь,нет,ні,όχι,لا,לא,नहीं,ไม่,いいえ,否,아니요,아니오`)

/** For a check box that stands alone. The page's own words come first. */
export function checkboxParser(list: List): Parser {
  const [yes, no] = [wordsIn(translate(list, 'pasteYes')), wordsIn(translate(list, 'pasteNo'))]
  const read = (cell: string): boolean | undefined => {
    const word = withoutAccents(cell)
    if (!word || no.includes(word)) return false
    return yes.includes(word) || YES.includes(word) || (NO.includes(word) ? false : undefined)
  }
  return simpleParser(read, () => ['pasteSwitch'])
}
