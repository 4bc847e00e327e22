export default {
pa:{
gregorian:{"days.abbreviated":["ਐਤ","ਸੋਮ","ਮੰਗਲ","ਬੁੱਧ","ਵੀਰ","ਸ਼ੁੱਕਰ","ਸ਼ਨੀ"],"days.short":["ਐਤ","ਸੋਮ","ਮੰਗ","ਬੁੱਧ","ਵੀਰ","ਸ਼ੁੱਕ","ਸ਼ਨੀ"],"days.wide":["ਐਤਵਾਰ","ਸੋਮਵਾਰ","ਮੰਗਲਵਾਰ","ਬੁੱਧਵਾਰ","ਵੀਰਵਾਰ","ਸ਼ੁੱਕਰਵਾਰ","ਸ਼ਨੀਵਾਰ"],"days.alone.abbreviated":["ਐਤ","ਸੋਮ","ਮੰਗਲ","ਬੁੱਧ","ਵੀਰ","ਸ਼ੁੱਕਰ","ਸ਼ਨੀ"],"days.alone.short":["ਐਤ","ਸੋਮ","ਮੰਗ","ਬੁੱਧ","ਵੀਰ","ਸ਼ੁੱਕ","ਸ਼ਨੀ"],"days.alone.wide":["ਐਤਵਾਰ","ਸੋਮਵਾਰ","ਮੰਗਲਵਾਰ","ਬੁੱਧਵਾਰ","ਵੀਰਵਾਰ","ਸ਼ੁੱਕਰਵਾਰ","ਸ਼ਨੀਵਾਰ"],"markers.wide":0,"markers.abbreviated":0,"markers.narrow":0},
coptic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
ethiopic:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
currencyNames:{XCG:"ਕੈਰੇਬੀਅਨ ਗਿਲਡਰ",ZWG:"ਜ਼ਿੰਬਾਬਵੀ ਗੋਲਡ"},
zoneNames:{Africa_Central:"ਕੇਂਦਰੀ ਅਫ਼ਰੀਕਾ ਵੇਲਾ",Africa_Eastern:"ਪੂਰਬੀ ਅਫ਼ਰੀਕਾ ਵੇਲਾ",Africa_Western:"ਪੱਛਮੀ ਅਫਰੀਕਾ ਵੇਲਾ",Hawaii:"ਹਵਾਈ-ਅਲੇਯੂਸ਼ਿਅਨ ਮਿਆਰੀ ਵੇਲਾ"},
cities:{"America/Coyhaique":"ਕੋਹੇਕੇ","Pacific/Enderbury":"ਕੈਂਟੋਨ","Pacific/Kanton":0},
countries:{CQ:"ਸਾਰਕ",JO:"ਜੌਰਡਨ",KP:"ਉੱਤਰੀ ਕੋਰੀਆ",KR:"ਦੱਖਣੀ ਕੋਰੀਆ",LB:"ਲਿਬਨਾਨ",PS:"ਫਿਲਸਤੀਨੀ ਖਿੱਤੇ",US:"ਸੰਯੁਕਤ ਰਾਜ (ਅਮਰੀਕਾ)"},
measures:{chain:null,"chain.short":null}}}
