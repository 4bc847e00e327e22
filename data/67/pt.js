export default {
pt:{
buddhist:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","dd/MM/y GGGGG"]},
roc:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","dd/MM/y GGGGG"]},
persian:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","dd/MM/y GGGGG"]},
islamic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","dd/MM/y GGGGG"]},
hebrew:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","dd/MM/y GGGGG"]},
coptic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","dd/MM/y GGGGG"]},
ethiopic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","dd/MM/y GGGGG"]},
indian:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","dd/MM/y GGGGG"]},
chinese:{date:["EEEE, d 'de' MMMM 'de' U","d 'de' MMMM 'de' U","dd/MM U","dd/MM/yy"]},
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{Ed:"d, E",Gy:"r U",GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",GyMMMd:"r MMM d",MEd:"MM-dd, E",MMMEd:"MMM d, E",MMMMEd:"",MMMMd:"MMMM d",MMMd:"MMM d",Md:"MM-dd",yyyyM:"r-MM",yyyyMEd:"r-MM-dd, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E",yyyyMMMM:"r(U) MMMM",yyyyMMMMEd:"",yyyyMMMMd:"",yyyyMMMd:"r MMM d",yyyyMd:"r-MM-dd",yyyyQQQ:"r(U) QQQ",yyyyQQQQ:"r(U) QQQQ",GyMd:0,EHm:0,EHms:0,Ehm:0,Ehms:0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{LKR:"Rupias do Sri Lanka|Rupia do Sri Lanka",LSL:"Lotis do Lesoto|Loti do Lesoto",MMK:"Quiat de Myanmar",MOP:"Patacas de Macau|Pataca de Macau"},
zoneNames:{Singapore:"Horário Padrão de Cingapura",Yukon:0},
cities:{"Atlantic/Faeroe":"Ilhas Faroe","Asia/Saigon":0},
countries:{BH:"Bahrein",FO:"Ilhas Faroe",MD:"Moldova"},
measures:{ton:{one:"{0} tonelada",other:"{0} toneladas"},grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
rules:{cardinal:{one:"i = 0..1"},spellout:"%spellout-numbering-year:x.x: =0.0=;0: =%spellout-numbering=;%spellout-numbering:0: =%spellout-cardinal-masculine=;%spellout-cardinal-masculine:-x: menos >>;x.x: << vírgula >>;0: zero;1: um;2: dois;3: três;4: quatro;5: cinco;6: seis;7: sete;8: oito;9: nove;10: dez;11: onze;12: doze;13: treze;14: catorze;15: quinze;16: dezesseis;17: dezessete;18: dezoito;19: dezenove;20: vinte[ e >>];30: trinta[ e >>];40: quarenta[ e >>];50: cinquenta[ e >>];60: sessenta[ e >>];70: setenta[ e >>];80: oitenta[ e >>];90: noventa[ e >>];100: cem;101: cento e >>;200: duzentos[ e >>];300: trezentos[ e >>];400: quatrocentos[ e >>];500: quinhentos[ e >>];600: seiscentos[ e >>];700: setecentos[ e >>];800: oitocentos[ e >>];900: novecentos[ e >>];1000: mil[ e >>];2000: << mil[ e >>];1000000: um milhão[ e >>];2000000: << milhões[ e >>];1000000000: um bilhão[ e >>];2000000000: << bilhões[ e >>];1000000000000: um trilhão[ e >>];2000000000000: << trilhões[ e >>];1000000000000000: um quatrilhão[ e >>];2000000000000000: << quatrilhões[ e >>];1000000000000000000: =#,##0=;%spellout-cardinal-feminine:-x: menos >>;x.x: << vírgula >>;0: zero;1: uma;2: duas;3: =%spellout-cardinal-masculine=;20: vinte[ e >>];30: trinta[ e >>];40: quarenta[ e >>];50: cinquenta[ e >>];60: sessenta[ e >>];70: setenta[ e >>];80: oitenta[ e >>];90: noventa[ e >>];100: cem;101: cento e >>;200: duzentas[ e >>];300: trezentas[ e >>];400: quatrocentas[ e >>];500: quinhentas[ e >>];600: seiscentas[ e >>];700: setecentas[ e >>];800: oitocentas[ e >>];900: novecentas[ e >>];1000: mil[ e >>];2000: << mil[ e >>];1000000: um milhão[ e >>];2000000: <%spellout-cardinal-masculine< milhões[ e >>];1000000000: um bilhão[ e >>];2000000000: <%spellout-cardinal-masculine< bilhões[ e >>];1000000000000: um trilhão[ e >>];2000000000000: <%spellout-cardinal-masculine< trilhões[ e >>];1000000000000000: um quatrilhão[ e >>];2000000000000000: <%spellout-cardinal-masculine< quatrilhões[ e >>];1000000000000000000: =#,##0=;%spellout-ordinal-masculine:-x: menos >>;x.x: =#,##0.#=;0: zero;1: primeiro;2: segundo;3: terceiro;4: quarto;5: quinto;6: sexto;7: sétimo;8: oitavo;9: nono;10: décimo[ >>];20: vigésimo[ >>];30: trigésimo[ >>];40: quadragésimo[ >>];50: quinquagésimo[ >>];60: sexagésimo[ >>];70: septuagésimo[ >>];80: octogésimo[ >>];90: nonagésimo[ >>];100: centésimo[ >>];200: ducentésimo[ >>];300: tricentésimo[ >>];400: quadringentésimo[ >>];500: quingentésimo[ >>];600: sexcentésimo[ >>];700: septingentésimo[ >>];800: octingentésimo[ >>];900: noningentésimo[ >>];1000: milésimo[ >>];2000: <%spellout-cardinal-masculine< ­milésimo[ >>];1000000: um milionésimo[ >>];2000000: <%spellout-cardinal-masculine< milionésimo[ >>];1000000000: um bilionésimo[ >>];2000000000: <%spellout-cardinal-masculine< bilionésimo[ >>];1000000000000: um trilionésimo[ >>];2000000000000: <%spellout-cardinal-masculine< trilionésima[ >>];1000000000000000: um quadrilionésimo[ >>];2000000000000000: <%spellout-cardinal-masculine< quadrilionésimo[ >>];1000000000000000000: =#,##0=º;%spellout-ordinal-feminine:-x: menos >>;x.x: =#,##0.#=;0: zero;1: primeira;2: segunda;3: terceira;4: quarta;5: quinta;6: sexta;7: sétima;8: oitava;9: nona;10: décima[ >>];20: vigésima[ >>];30: trigésima[ >>];40: quadragésima[ >>];50: quinquagésima[ >>];60: sexagésima[ >>];70: septuagésima[ >>];80: octogésima[ >>];90: nonagésima[ >>];100: centésima[ >>];200: ducentésima[ >>];300: tricentésima[ >>];400: quadringentésima[ >>];500: quingentésima[ >>];600: sexcentésima[ >>];700: septingentésima[ >>];800: octingentésima[ >>];900: noningentésima[ >>];1000: milésima[ >>];2000: <%spellout-cardinal-feminine< ­milésima[ >>];1000000: uma milionésima[ >>];2000000: <%spellout-cardinal-feminine< milionésima[ >>];1000000000: uma bilionésima[ >>];2000000000: <%spellout-cardinal-feminine< bilionésima[ >>];1000000000000: uma trilionésima[ >>];2000000000000: <%spellout-cardinal-feminine< trilionésima[ >>];1000000000000000: uma quadrilionésima[ >>];2000000000000000: <%spellout-cardinal-feminine< quadrilionésima[ >>];1000000000000000000: =#,##0=ª;"}},
pt_AO:{
rules:{cardinal:{one:"i = 0..1"}}},
pt_CH:{
rules:{cardinal:{one:"i = 0..1"}}},
pt_CV:{
currencySymbols:{PTE:"​PTE"},
rules:{cardinal:{one:"i = 0..1"}}},
pt_GQ:{
rules:{cardinal:{one:"i = 0..1"}}},
pt_GW:{
rules:{cardinal:{one:"i = 0..1"}}},
pt_LU:{
rules:{cardinal:{one:"i = 0..1"}}},
pt_MO:{
rules:{cardinal:{one:"i = 0..1"}}},
pt_MZ:{
rules:{cardinal:{one:"i = 0..1"}}},
pt_PT:{
gregorian:{"days.short":["domingo","segunda","terça","quarta","quinta","sexta","sábado"],"days.alone.short":["domingo","segunda","terça","quarta","quinta","sexta","sábado"]},
buddhist:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","d/M/y G"]},
roc:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","d/M/y G"]},
persian:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","d/M/y G"]},
islamic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","d/M/y G"]},
hebrew:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","d/M/y G"]},
coptic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","d/M/y G"]},
ethiopic:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","d/M/y G"]},
indian:{date:["EEEE, d 'de' MMMM 'de' y G","d 'de' MMMM 'de' y G","d MMM y G","d/M/y G"]},
currencyNames:{LSL:0},
zoneNames:{Norfolk:"Hora da Ilha Norfolk|Horário de Verão da Ilha Norfolk|Horário da Ilha Norfolk",Yukon:0},
cities:{"Asia/Saigon":"Cidade de Ho Chi Minh","Europe/Tallinn":0},
countries:{FK:"Ilhas Malvinas (Falkland)",FO:"Ilhas Faroé",MD:"Moldávia",XA:"pseudoacentos",XB:"pseudobidirecional"},
measures:{grain:0,"grain.short":0},
rules:{cardinal:{one:"i = 1 and v = 0"},spellout:"%spellout-numbering-year:x.x: =0.0=;0: =%spellout-numbering=;%spellout-numbering:0: =%spellout-cardinal-masculine=;%spellout-cardinal-masculine:-x: menos >>;x.x: << vírgula >>;0: zero;1: um;2: dois;3: três;4: quatro;5: cinco;6: seis;7: sete;8: oito;9: nove;10: dez;11: onze;12: doze;13: treze;14: catorze;15: quinze;16: dezasseis;17: dezassete;18: dezoito;19: dezanove;20: vinte[ e >>];30: trinta[ e >>];40: quarenta[ e >>];50: cinquenta[ e >>];60: sessenta[ e >>];70: setenta[ e >>];80: oitenta[ e >>];90: noventa[ e >>];100: cem;101: cento e >>;200: duzentos[ e >>];300: trezentos[ e >>];400: quatrocentos[ e >>];500: quinhentos[ e >>];600: seiscentos[ e >>];700: setecentos[ e >>];800: oitocentos[ e >>];900: novecentos[ e >>];1000: mil[ e >>];2000: << mil[ e >>];1000000: um milhão[ e >>];2000000: << milhões[ e >>];1000000000: um bilião[ e >>];2000000000: << biliões[ e >>];1000000000000: um trilião[ e >>];2000000000000: << triliões[ e >>];1000000000000000: um quatrilião[ e >>];2000000000000000: << quatriliões[ e >>];1000000000000000000: =#,##0=;%spellout-cardinal-feminine:-x: menos >>;x.x: << vírgula >>;0: zero;1: uma;2: duas;3: =%spellout-cardinal-masculine=;20: vinte[ e >>];30: trinta[ e >>];40: quarenta[ e >>];50: cinquenta[ e >>];60: sessenta[ e >>];70: setenta[ e >>];80: oitenta[ e >>];90: noventa[ e >>];100: cem;101: cento e >>;200: duzentas[ e >>];300: trezentas[ e >>];400: quatrocentas[ e >>];500: quinhentas[ e >>];600: seiscentas[ e >>];700: setecentas[ e >>];800: oitocentas[ e >>];900: novecentas[ e >>];1000: mil[ e >>];2000: << mil[ e >>];1000000: um milhão[ e >>];2000000: <%spellout-cardinal-masculine< milhões[ e >>];1000000000: um bilião[ e >>];2000000000: <%spellout-cardinal-masculine< biliões[ e >>];1000000000000: um trilião[ e >>];2000000000000: <%spellout-cardinal-masculine< triliões[ e >>];1000000000000000: um quatrilião[ e >>];2000000000000000: <%spellout-cardinal-masculine< quatriliões[ e >>];1000000000000000000: =#,##0=;%spellout-ordinal-masculine:-x: menos >>;x.x: =#,##0.#=;0: zero;1: primeiro;2: segundo;3: terceiro;4: quarto;5: quinto;6: sexto;7: sétimo;8: oitavo;9: nono;10: décimo[ >>];20: vigésimo[ >>];30: trigésimo[ >>];40: quadragésimo[ >>];50: quinquagésimo[ >>];60: sexagésimo[ >>];70: septuagésimo[ >>];80: octogésimo[ >>];90: nonagésimo[ >>];100: centésimo[ >>];200: ducentésimo[ >>];300: tricentésimo[ >>];400: quadringentésimo[ >>];500: quingentésimo[ >>];600: sexcentésimo[ >>];700: septingentésimo[ >>];800: octingentésimo[ >>];900: noningentésimo[ >>];1000: milésimo[ >>];2000: <%spellout-cardinal-masculine< ­milésimo[ >>];1000000: um milionésimo[ >>];2000000: <%spellout-cardinal-masculine< milionésimo[ >>];1000000000: um bilionésimo[ >>];2000000000: <%spellout-cardinal-masculine< bilionésimo[ >>];1000000000000: um trilionésimo[ >>];2000000000000: <%spellout-cardinal-masculine< trilionésima[ >>];1000000000000000: um quadrilionésimo[ >>];2000000000000000: <%spellout-cardinal-masculine< quadrilionésimo[ >>];1000000000000000000: =#,##0=º;%spellout-ordinal-feminine:-x: menos >>;x.x: =#,##0.#=;0: zero;1: primeira;2: segunda;3: terceira;4: quarta;5: quinta;6: sexta;7: sétima;8: oitava;9: nona;10: décima[ >>];20: vigésima[ >>];30: trigésima[ >>];40: quadragésima[ >>];50: quinquagésima[ >>];60: sexagésima[ >>];70: septuagésima[ >>];80: octogésima[ >>];90: nonagésima[ >>];100: centésima[ >>];200: ducentésima[ >>];300: tricentésima[ >>];400: quadringentésima[ >>];500: quingentésima[ >>];600: sexcentésima[ >>];700: septingentésima[ >>];800: octingentésima[ >>];900: noningentésima[ >>];1000: milésima[ >>];2000: <%spellout-cardinal-feminine< ­milésima[ >>];1000000: uma milionésima[ >>];2000000: <%spellout-cardinal-feminine< milionésima[ >>];1000000000: uma bilionésima[ >>];2000000000: <%spellout-cardinal-feminine< bilionésima[ >>];1000000000000: uma trilionésima[ >>];2000000000000: <%spellout-cardinal-feminine< trilionésima[ >>];1000000000000000: uma quadrilionésima[ >>];2000000000000000: <%spellout-cardinal-feminine< quadrilionésima[ >>];1000000000000000000: =#,##0=ª;"}},
pt_ST:{
rules:{cardinal:{one:"i = 0..1"}}},
pt_TL:{
rules:{cardinal:{one:"i = 0..1"}}}}
