export default {
mai:{
gregorian:{"months.alone.wide":["जनवरी","फरवरी","मार्च","अप्रैल","मई","जून","जुलाई","अगस्त","सितंबर","अक्तूबर","नवंबर","दिसंबर"]},
"skeletons-generic":{GyMd:"~G y-MM-dd"},
zoneNames:{Africa_Western:"पश्चिम अफ्रीका टाइम",Hawaii:"हवाई-एल्यूटियन मानक टाइम"}}}
