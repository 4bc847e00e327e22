export default {
ka:{
currencyNames:{XCG:"კარიბის გულდენი",ZWG:"ზიმბაბვეს გოლდი"},
zoneNames:{Africa_Western:"დასავლეთ აფრიკის დრო",Hawaii:"ჰავაისა და ალეუტის სტანდარტული დრო"},
cities:{"America/Coyhaique":"კოიჰაიკე","Pacific/Enderbury":"კანტონი","Pacific/Kanton":0},
countries:{CQ:"სარკი"},
measures:{chain:null,ton:{one:"{0} აშშ მოკლე ტონა",other:"{0} აშშ მოკლე ტონა"},"chain.short":null,"ton.short":{one:"{0} მოკ. ტონა",other:"{0} მოკ. ტონა"}},
words:{"megabyte.short":{one:"{0} მეგაბაიტი",other:"{0} მეგაბაიტი"},"gigabyte.short":{one:"{0} გიგაბაიტი",other:"{0} გიგაბაიტი"}}}}
