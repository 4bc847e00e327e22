export default {
id:{
roc:{"eras.wide":["Sebelum R.O.C.","ROC"],"eras.abbreviated":["Sebelum R.O.C.","ROC"],"eras.narrow":["Sebelum R.O.C.","ROC"]},
islamic:{"eras.wide":["H","BH"],"eras.abbreviated":["H","BH"],"eras.narrow":["H","BH"]},
skeletons:{GyM:"M/y G",GyMEd:"E, d/M/y G",h:0},
"skeletons-generic":{GyMd:"d/M/y G",Hv:"HH'j' v"},
"skeletons-chinese":{Hv:"HH'h' v",h:0},
currencyNames:{XCG:"Guilder Karibia",ZWG:"emas Zimbabwe"},
zoneNames:{Africa_Western:"Waktu Afrika Barat",Hawaii:"Waktu Standar Hawaii-Aleutian|||HAST",Turkey:"Waktu Standar Turki|Waktu Musim Panas Turki|Waktu Turki"},
cities:{"Etc/Unknown":"Lokasi Tidak Dikenal","Pacific/Enderbury":"Pulau Canton","Pacific/Wake":"Pulau Wake"},
countries:{CQ:"Sark"},
measures:{chain:null,"chain.short":null},
rules:{spellout:"%spellout-numbering-year:x.x: =0.0=;0: =%spellout-numbering=;%spellout-numbering:0: =%spellout-cardinal=;%spellout-cardinal:-x: negatif >>;x.x: << titik >>;x,x: << koma >>;0: nol;1: satu;2: dua;3: tiga;4: empat;5: lima;6: enam;7: tujuh;8: delapan;9: sembilan;10: sepuluh;11: sebelas;12: >> belas;20: << puluh[ >>];100: seratus[ >>];200: << ratus[ >>];1000: seribu[ >>];2000: << ribu[ >>];1000000: << juta[ >>];1000000000: << miliar[ >>];1000000000000: << triliun[ >>];1000000000000000: << kuadriliun[ >>];1000000000000000000: =#,##0.#=;%spellout-ordinal:-x: negatif >>;x.x: =#,##0.#=;0: ke=%spellout-cardinal=;1: pertama;2: ke=%spellout-cardinal=;"}}}
