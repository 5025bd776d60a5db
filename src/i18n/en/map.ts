import { say, strong, toned } from '../sentence';
import { numbers } from './numbers';

export const map = {
  title: 'Map',
  whole: 'The whole town. Zoom in to read it, or point at a place.',
  views: { map: 'Map', matrix: 'Matrix' },
  help: {
    still: 'Map of the town. Arrow keys go from place to place.',
    editing:
      'Map of the town. Enter selects the next place, arrow keys move it, plus and minus change its radius, and Delete removes it.',
  },
  legend: {
    title: 'Legend of the map',
    district: 'district',
    hole: 'uncovered district',
    site: 'possible station',
    reach: 'reach',
  },
  save: 'Save the map',
  files: { svg: 'Picture as SVG', png: 'Picture as PNG', csv: 'Points table (CSV)' },
  needsRadius: (name: string) => `${name} needs a radius.`,
  load: 'Load',
  nothingRuns: (district: string, others: number) =>
    `Nothing runs, since no station reaches ${district}${others > 0 ? ` and ${numbers.whole(others)} more` : ''}.`,
  example: (name: string, districts: number, cost: string) =>
    `${name} costs ${cost}, reaches ${numbers.whole(districts)}`,
  figures: { greedy: 'greedy', optimum: 'optimum' },
  makers: {
    title: 'The cost of each method. Choose one to see its stations.',
    greedy: 'Greedy',
    optimum: 'Optimum',
  },
  verdict: {
    optimal: (cost: string) => say`Greedy finds the optimum here, at ${strong(cost)}.`,
    dare: 'Can you fool it?',
    fooled: (cost: string, optimum: string, excess: string) =>
      say`Greedy is fooled: it pays ${strong(cost)} where ${toned('added', optimum)} is enough, which is ${strong(excess)} more.`,
    unproven: (cost: string) =>
      say`Greedy pays ${strong(cost)}. The optimum takes longer to prove here: use Find the optimum.`,
  },
  edit: {
    open: 'Edit the town',
    openTable: 'Change the radius',
    done: 'Done',
    hint: 'Drag a station or a district. Click a station, and drag its edge to change its radius.',
    tableHint: 'A station reaches each district whose distance is at most the radius.',
    allBuilt: 'Every station is shown as built, so what is still uncovered is out of reach.',
    keys: 'On the map, Enter selects the next place, the arrows move it, and + and − change its radius.',
    add: {
      stations: { label: 'Add a station', short: 'Station' },
      districts: { label: 'Add a district', short: 'District' },
    },
    groups: { stations: 'Stations', districts: 'Districts' },
    selected: 'Selected place',
    none: 'Nothing selected',
    remove: 'Remove the place',
    name: 'Name',
    cost: 'Cost',
    longitude: 'Longitude',
    latitude: 'Latitude',
    radius: {
      own: 'Radius',
      inKilometres: 'Radius (km)',
      all: 'Radius of every station',
      allInKilometres: 'Radius of every station (km)',
      varies: 'varies',
      help: 'A district exactly on the edge is reached too.',
      tableHelp: 'In the unit of the table.',
    },
    badNumber: (text: string) => `“${text}” is not a usable number here.`,
    badName: (longest: number) => `Give a unique name of up to ${longest} letters.`,
  },
};
